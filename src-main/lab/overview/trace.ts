import { range } from '../../../shared/basics/arrays.ts';
import { weightOf } from '../../../shared/run/instance.ts';
import type { LighterName } from '../../../shared/frames/overview.ts';
import type {
  OptimalEdge,
  RunHeader,
  RunReader,
  StepOutline,
} from '../../../shared/run/run-reader.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { OfflineOptimum } from '../../engine/optimum.ts';
import { type Matching, nearestOptimum, NOBODY } from './nearest-optimum.ts';

/** What happened on an edge that had a share. */
export const FLAGS = { drawn: 1, won: 2, disposal: 4, lighter: 8, gained: 16 } as const;

/** Below this part of its heaviest edge, a step's ΔP is too near rounding for ΔD/ΔP to mean much. */
const LEAST_GAIN = 1e-6;

/** How the same shares turn out under other seeds. */
export interface OtherSeeds {
  count: number;
  mean: number;
  /** By vertex. Most seeds leave it with no more than this. */
  medianHeld: Float64Array;
}

/** A whole run without its step functions, in columns that pass cheaply between threads. */
export interface Trace extends Pick<RunHeader, 'settings' | 'guarantee'> {
  lighterName: LighterName;
  steps: {
    count: number;
    winner: Int32Array;
    /** The flags of all its shares together. */
    flags: Uint8Array;
    /** ΔD/ΔP, or NaN if the step gains nothing. */
    tightness: Float64Array;
    primal: Float64Array;
    value: Float64Array;
    optimum: Float64Array;
    /** Step j has the shares from firstShare[j] up to firstShare[j + 1]. */
    firstShare: Int32Array;
  };
  shares: { vertex: Int32Array; share: Float64Array; weight: Float64Array; flags: Uint8Array };
  held: Matching;
  optimal: Matching;
  /** Read it through `otherSeedsOf`. */
  otherSeeds?: OtherSeeds;
}

/** The session's own run, with what every view of it needs. */
export interface LabelledTrace extends Trace {
  offline: string[];
  online: string[];
  /** The vertices, the largest loss first. */
  byLoss: Int32Array;
}

export type Tracing = Pick<RunHeader, 'settings' | 'guarantee' | 'analysis' | 'steps'>;

function emptyMatching(offline: number): Matching {
  return { arrival: new Int32Array(offline).fill(NOBODY), weight: new Float64Array(offline) };
}

/** Replays the winners, to see which edges are disposed of and which are held at the end. */
export function traceOf(
  { settings, guarantee, analysis, steps: count }: Tracing,
  outlines: Iterable<StepOutline>,
  optimal: Matching,
  onStep: (arrival: number) => void,
): Trace {
  const steps: Trace['steps'] = {
    count,
    winner: new Int32Array(count),
    flags: new Uint8Array(count),
    tightness: new Float64Array(count),
    primal: new Float64Array(count),
    value: new Float64Array(count),
    optimum: new Float64Array(count),
    firstShare: new Int32Array(count + 1),
  };
  const shares: Record<keyof Trace['shares'], number[]> = {
    vertex: [],
    share: [],
    weight: [],
    flags: [],
  };
  const held = emptyMatching(optimal.weight.length);
  const topLevel = new Float64Array(optimal.weight.length);

  for (const step of outlines) {
    const { arrival, winner, primalGain, dualGain } = step;
    onStep(arrival);
    let heaviest = 0;
    for (const { vertex, share, weight } of step.shares) {
      let flags = step.draws.includes(vertex) ? FLAGS.drawn : 0;
      if (weight < topLevel[vertex]) flags |= FLAGS.lighter;
      if (vertex === winner) flags |= FLAGS.won | (held.weight[vertex] > 0 ? FLAGS.disposal : 0);
      if (vertex === winner && weight > held.weight[vertex]) {
        flags |= FLAGS.gained;
        held.arrival[vertex] = arrival;
        held.weight[vertex] = weight;
      }
      topLevel[vertex] = Math.max(topLevel[vertex], weight);
      heaviest = Math.max(heaviest, weight);
      steps.flags[arrival] |= flags;
      shares.vertex.push(vertex);
      shares.share.push(share);
      shares.weight.push(weight);
      shares.flags.push(flags);
    }
    steps.winner[arrival] = winner;
    steps.tightness[arrival] = primalGain > LEAST_GAIN * heaviest ? dualGain / primalGain : NaN;
    steps.primal[arrival] = step.primal;
    steps.value[arrival] = step.value;
    steps.optimum[arrival] = step.optimum;
    steps.firstShare[arrival + 1] = shares.vertex.length;
  }
  return {
    settings,
    guarantee,
    lighterName: analysis && analysis.resetRate > 0 ? 'reset' : 'lighter arrival',
    steps,
    shares: {
      vertex: Int32Array.from(shares.vertex),
      share: Float64Array.from(shares.share),
      weight: Float64Array.from(shares.weight),
      flags: Uint8Array.from(shares.flags),
    },
    held,
    optimal: nearestOptimum(optimal, held),
  };
}

/** For a run that was cut short, the optimum of its arrivals so far has to be found here. */
function optimalEdges(reader: RunReader, onStep: (arrival: number) => void): OptimalEdge[] {
  const { steps, counts } = reader.header();
  const stored = steps === counts.online ? reader.optimalEdges() : [];
  if (stored.length > 0) return stored;
  const optimum = new OfflineOptimum(counts.offline);
  const edges = range(steps).map((arrival) => {
    onStep(arrival);
    const own = reader.arrival(arrival).edges;
    optimum.add(own);
    return own;
  });
  return optimum.partners.flatMap((vertex, arrival) =>
    vertex === DUMMY ? [] : [{ arrival, vertex, weight: weightOf(edges[arrival], vertex) }],
  );
}

export function lossOf({ optimal, held }: Trace, vertex: number): number {
  return optimal.weight[vertex] - held.weight[vertex];
}

/** Where an edge is in `trace.shares`, or NOBODY if it had no share. */
export function shareIndex({ steps, shares }: Trace, arrival: number, vertex: number): number {
  const first = steps.firstShare[arrival];
  const offset = shares.vertex.subarray(first, steps.firstShare[arrival + 1]).indexOf(vertex);
  return offset < 0 ? NOBODY : first + offset;
}

/** One pass over the stored rows. */
export function readTrace(
  reader: RunReader,
  onStep: (arrival: number) => void = () => undefined,
): LabelledTrace {
  const header = reader.header();
  const optimal = emptyMatching(header.counts.offline);
  for (const { arrival, vertex, weight } of optimalEdges(reader, onStep)) {
    optimal.arrival[vertex] = arrival;
    optimal.weight[vertex] = weight;
  }
  const trace = traceOf(header, reader.outlines(), optimal, onStep);
  const byLoss = Int32Array.from(range(header.counts.offline)).sort(
    (left, right) => lossOf(trace, right) - lossOf(trace, left) || left - right,
  );
  return { ...trace, ...reader.labels(), byLoss };
}
