import type { Frame, Lane, Neighbour } from '../../../shared/frames/frame.ts';
import type { LevelPlace } from '../../../shared/frames/level.ts';
import { decidingPhase } from '../../../shared/run/position.ts';
import type { StageLayout } from './layout.ts';
import { type LaneLight, laneLight, type Lighting } from './light.ts';

/**
 * All that one lane draws. A lane reads nothing else, so Svelte passes over each lane whose row is
 * as it was. One that read the frame would have all its marks checked at every key.
 */
export interface Row {
  lane: Lane;
  layout: StageLayout;
  light: LaneLight;
  top: number;
  nodeY: number;
  gamma: number;
  /** Null while both plots are quiet. */
  neighbour: Pick<Neighbour, 'weight' | 'resetChance'> | null;
  /** Where the level cursor stands, if it is in this lane. */
  level: number | null;
  hasTicks: boolean;
  /** The current arrival, if it has a round in this lane. */
  arrival: number;
  /** Whether that round has only just been decided. */
  fadesIn: boolean;
  /** How many entries it is about to use. */
  drawn: number;
}

export function drawnFor({ position, step }: Frame, vertex: number): number {
  if (position.phase !== 'sample') return 0;
  return step?.contenders.find((contender) => contender.vertex === vertex)?.multiplicity ?? 0;
}

export function isDeciding({ position, settings }: Frame): boolean {
  return position.phase === decidingPhase(settings.algorithm);
}

export function rowsOf(
  frame: Frame,
  layout: StageLayout,
  lighting: Lighting,
  place: LevelPlace | null,
): Row[] {
  const { arrival } = frame.position;
  return frame.lanes.map((lane, index) => {
    const edge = frame.step?.neighbours.find(({ vertex }) => vertex === lane.vertex);
    const hasRound = (lane.sequence.timeline ?? lane.sequence.rounds).at(-1)?.arrival === arrival;
    const level = place?.vertex === lane.vertex ? place.level : null;
    const light = laneLight(frame, lane.vertex, lighting, level !== null);
    const hasOwnTicks =
      !layout.isCompact && (layout.hasOwnAxes ? light.alpha : lighting === 'everything');
    return {
      lane,
      layout,
      light,
      top: layout.laneTop(index),
      nodeY: layout.nodeY(index),
      gamma: frame.guarantee.gamma,
      neighbour:
        edge && light.alpha ? { weight: edge.weight, resetChance: edge.resetChance } : null,
      level,
      hasTicks: hasOwnTicks || (!layout.hasOwnAxes && index === frame.lanes.length - 1),
      arrival: hasRound ? arrival : -1,
      fadesIn: hasRound && isDeciding(frame),
      drawn: drawnFor(frame, lane.vertex),
    };
  });
}

/** What stands under a round: its arrival's label if that is short, or else its number. */
export function roundName({ label, arrival }: { label: string; arrival: number }): string {
  return label.length <= 4 ? label : `#${arrival + 1}`;
}
