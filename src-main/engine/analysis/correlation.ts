import type { Parameters } from '../../../shared/run/algorithms.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { advanceCharge, chargeMasses, entriesOf } from './win-distribution.ts';

/** The exact correlation between two entries of a win sequence, at distances 1 … `farthest`. */
export function entryCorrelations(parameters: Parameters, farthest: number): number[] {
  const { p } = parameters;
  const entries = entriesOf(parameters);
  const weighted = (masses: number[], power: number): number[] =>
    advanceCharge(masses, p, entries, (entry) => entry ** power);

  let masses = weighted(chargeMasses(p), 1);
  const mean = sum(masses);
  const variance = sum(weighted(chargeMasses(p), 2)) - mean ** 2;
  return range(farthest).map(() => {
    const covariance = sum(weighted(masses, 1)) - mean ** 2;
    masses = weighted(masses, 0);
    return covariance / variance;
  });
}
