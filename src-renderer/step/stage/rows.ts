import type { Frame, Lane, Neighbour } from '../../../shared/frames/frame.ts';
import { decidingPhase } from '../../../shared/run/position.ts';
import type { StageLayout } from './layout.ts';

/**
 * All that one lane draws. A lane reads nothing else, so Svelte passes over each lane whose row is
 * as it was. One that read the frame would have all its marks checked at every key.
 */
export interface Row {
  lane: Lane;
  layout: StageLayout;
  top: number;
  nodeY: number;
  gamma: number;
  neighbour: Pick<Neighbour, 'weight' | 'resetChance'> | undefined;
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

export function rowsOf(frame: Frame, layout: StageLayout): Row[] {
  const { arrival } = frame.position;
  return frame.lanes.map((lane, index) => {
    const edge = frame.step?.neighbours.find(({ vertex }) => vertex === lane.vertex);
    const hasRound = lane.sequence.rounds.at(-1)?.arrival === arrival;
    return {
      lane,
      layout,
      top: layout.laneTop(index),
      nodeY: layout.nodeY(index),
      gamma: frame.guarantee.gamma,
      neighbour: edge && { weight: edge.weight, resetChance: edge.resetChance },
      arrival: hasRound ? arrival : -1,
      fadesIn: hasRound && isDeciding(frame),
      drawn: drawnFor(frame, lane.vertex),
    };
  });
}
