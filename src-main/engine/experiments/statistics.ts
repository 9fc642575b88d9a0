import { range } from '../../../shared/basics/arrays.ts';
import type { Estimate } from '../../../shared/basics/estimates.ts';
import type { Competitor } from '../../../shared/run/algorithms.ts';
import type { AlgorithmResult } from '../../../shared/studies/studies.ts';
import type { Setup } from '../algorithms.ts';
import { trialSeed } from '../coins.ts';
import type { Plan } from './plan.ts';
import type { Tally } from './trials.ts';

const BINS = 40;

/** Summed in the trials' own order and about the first value, so equal values have no spread at all. */
export function estimateOf(values: Float64Array): Estimate {
  const count = values.length;
  const mean = values[0] + values.reduce((total, value) => total + (value - values[0]), 0) / count;
  const squares = values.reduce((total, value) => total + (value - mean) ** 2, 0);
  return { mean, stderr: count > 1 ? Math.sqrt(squares / (count - 1) / count) : 0 };
}

function binsOf(sorted: Float64Array): AlgorithmResult['bins'] {
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const exact: AlgorithmResult['bins'] = [];
  for (const value of sorted) {
    // The same weights added in another order can differ in the last place.
    if (exact.length === 0 || value - exact[exact.length - 1].from > 1e-9 * most)
      exact.push({ from: value, to: value, part: 0 });
    if (exact.length > 2 * BINS) break;
    exact[exact.length - 1].part += 1 / sorted.length;
  }
  if (exact.length <= 2 * BINS) return exact;

  const width = (most - least) / BINS;
  const bins = range(BINS).map((bin) => ({
    from: least + bin * width,
    to: least + (bin + 1) * width,
    part: 0,
  }));
  for (const value of sorted)
    bins[Math.min(BINS - 1, Math.floor((value - least) / width))].part += 1 / sorted.length;
  return bins;
}

export function resultOf<Chosen extends Setup<Competitor>>(
  { settings, guarantee, primal, dual, watched }: Plan<Chosen>,
  { values, bounds, misses }: Tally,
): Omit<AlgorithmResult, 'algorithm'> & { algorithm: Chosen['algorithm'] } {
  const sorted = values.toSorted();
  const meanBound = bounds && estimateOf(bounds).mean;
  const trialAt = (rank: number): AlgorithmResult['best'] => ({
    seed: trialSeed(settings.seed, values.indexOf(sorted[rank])),
    value: sorted[rank],
  });
  return {
    algorithm: settings.algorithm,
    m: settings.m,
    p: settings.p,
    ...guarantee,
    ...(dual === null ? { primal: meanBound ?? primal } : { primal, dual: meanBound ?? dual }),
    ...estimateOf(values),
    bins: binsOf(sorted),
    worst: trialAt(0),
    median: trialAt((sorted.length - 1) >> 1),
    best: trialAt(sorted.length - 1),
    misses: watched.map(({ bands }, index) =>
      bands.map(({ upTo, y }, band) => ({
        upTo,
        y,
        observed: misses[index][band] / values.length,
      })),
    ),
  };
}
