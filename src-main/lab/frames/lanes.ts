import { hasTimelines, hasWinSequences } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { Lane, WinSequence } from '../../../shared/frames/frame.ts';
import { type Edge, weightOf } from '../../../shared/run/instance.ts';
import {
  arrivalsThrough,
  decidingPhase,
  hasReached,
  type Position,
} from '../../../shared/run/position.ts';
import type { Holding, RunHeader, RunReader, StepSummary } from '../../../shared/run/run-reader.ts';
import { type Band, DUMMY } from '../../../shared/run/step.ts';
import { entriesOf } from '../../engine/analysis/win-distribution.ts';
import { alphaArea, primalArea } from '../../engine/matcher/areas.ts';
import { WinSequences } from '../../engine/selectors/win-sequence.ts';

const MOST_LANES = 12;
/** When not all vertices fit, recent neighbours fill the view up to this many lanes. */
const FEWEST_LANES = 7;
const ROUNDS_SHOWN = 12;
const ENTRIES_AHEAD = 24;
const MOST_BANDS = 200;
/** Beyond this spread of weights, a shared axis would flatten the lighter lanes. */
const SHARED_AXIS_SPREAD = 100;

/** The current arrival, as read once for all parts of a frame. */
export interface Current {
  label: string;
  edges: Edge[];
  summary: StepSummary;
}

/** A vertex as the current arrival finds it, read once for its lane and for the step. */
export interface Found {
  vertex: number;
  label: string;
  bands: Band[];
  held: Holding | null;
}

export function foundBy(reader: RunReader, arrival: number, vertex: number): Found {
  const before = Math.max(0, arrival);
  return {
    vertex,
    label: reader.offlineLabel(vertex),
    bands: reader.bandsBefore(vertex, before),
    held: reader.heldBefore(vertex, before),
  };
}

function rankedNeighbours({ edges, summary }: Current): number[] {
  const priority = new Map(summary.shares.map(({ vertex, share }) => [vertex, share]));
  for (const { vertex } of summary.selection.contenders) priority.set(vertex, 2);
  const rank = (vertex: number): number => priority.get(vertex) ?? 0;
  return edges
    .toSorted((left, right) => rank(right.vertex) - rank(left.vertex) || right.weight - left.weight)
    .map(({ vertex }) => vertex);
}

/**
 * The arrival's neighbours, then the pinned vertices, then recent ones. They are the same for every
 * phase of an arrival, so lanes do not move while it is handled.
 */
export function laneVertices(
  reader: RunReader,
  offline: number,
  current: Current | null,
  pinned: number[],
): number[] {
  if (offline <= MOST_LANES) return range(offline);
  // A pin may take a neighbour's place, but never a contender's.
  const contenders = current?.summary.selection.contenders.length ?? 0;
  const room = Math.max(MOST_LANES - pinned.length, Math.min(MOST_LANES, contenders));
  const neighbours = (current ? rankedNeighbours(current) : []).filter(
    (vertex, rank) => rank < room || pinned.includes(vertex),
  );
  const chosen = new Set([...neighbours.sort((left, right) => left - right), ...pinned]);
  const fill = (vertices: number[]): void => {
    for (const vertex of vertices) if (chosen.size < FEWEST_LANES) chosen.add(vertex);
  };
  const arrival = current?.summary.arrival ?? 0;
  for (let back = 1; back <= Math.min(arrival, 20) && chosen.size < FEWEST_LANES; back++) {
    fill(reader.arrival(arrival - back).edges.map(({ vertex }) => vertex));
  }
  fill(range(FEWEST_LANES));
  return [...chosen];
}

function thin(bands: Band[], axisMax: number): Band[] {
  if (bands.length <= MOST_BANDS) return bands;
  const cell = (index: number): number => Math.ceil((bands[index].upTo / axisMax) * MOST_BANDS);
  return bands.filter((_, index) => index === bands.length - 1 || cell(index) < cell(index + 1));
}

export class LaneBuilder {
  readonly #reader: RunReader;
  readonly #header: RunHeader;
  readonly #position: Position;
  readonly #sequences: WinSequences | null;

  constructor(reader: RunReader, header: RunHeader, position: Position) {
    const { settings } = header;
    this.#reader = reader;
    this.#header = header;
    this.#position = position;
    this.#sequences = hasWinSequences(settings)
      ? new WinSequences(settings.seed, settings.p, entriesOf(settings))
      : null;
  }

  lane(found: Found, current: Current | null): Lane {
    const { guarantee, lightest, heaviest } = this.#header;
    const { vertex, label } = found;
    const after = this.#position.arrival + 1;
    // The shares move the books, before any coin is tossed. Greedy's one share comes with its match.
    const hasChanged =
      hasReached(this.#position, 'water-fill') &&
      current?.summary.shares.some((share) => share.vertex === vertex);
    const hasWon =
      hasReached(this.#position, 'match') && current?.summary.selection.winner === vertex;
    const bands = hasChanged ? this.#reader.bandsBefore(vertex, after) : found.bands;
    const ghost = hasChanged ? found.bands : null;
    const [primal, alpha] = [primalArea(bands), alphaArea(bands, guarantee.gamma)];
    const ownMax = Math.max(bands.at(-1)?.upTo ?? 0, weightOf(current?.edges ?? [], vertex));
    const axisMax = (heaviest <= lightest * SHARED_AXIS_SPREAD ? heaviest : ownMax) || 1;
    return {
      vertex,
      label,
      bands: thin(bands, axisMax),
      ghost: ghost && thin(ghost, axisMax),
      gained: {
        primal: primal - primalArea(ghost ?? bands),
        alpha: alpha - alphaArea(ghost ?? bands, guarantee.gamma),
      },
      thinned: bands.length > MOST_BANDS,
      axisMax,
      primal,
      alpha,
      held: hasWon ? this.#reader.heldBefore(vertex, after) : found.held,
      sequence: this.sequence(vertex),
    };
  }

  sequence(vertex: number): WinSequence {
    const { settings } = this.#header;
    const decided = arrivalsThrough(this.#position, decidingPhase(settings.algorithm));
    if (hasTimelines(settings) && vertex !== DUMMY) {
      const timeline = this.#reader.stretchesBefore(vertex, decided, ROUNDS_SHOWN);
      return { rounds: [], upcoming: [], timeline };
    }
    const rounds = this.#reader.roundsBefore(vertex, decided, ROUNDS_SHOWN);
    const last = rounds.at(-1);
    const used = last ? last.counter + last.entries.length : 0;
    const sequences = this.#sequences;
    return {
      rounds,
      upcoming: sequences
        ? range(ENTRIES_AHEAD).map((ahead) => sequences.entry(vertex, used + ahead))
        : [],
    };
  }
}
