import type { Parameters } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { entriesOf, SCORE_CAP } from './win-distribution.ts';

/** An entry's excess is how far its −log(1 − entry) lies above the idle entry's, in these units. */
export const UNIT = 1e-3;

/** Totals are capped here, and the cap's desired chance is 1. The true one is within 2e-14 of that. */
export const MOST_EXCESS = 32_000;

/** Rounded up to a whole number of units. */
export function excessOf(entry: number, idle: number): number {
  if (entry <= idle) return 0;
  // The sum in W can come out a hair above 1.
  const excess = Math.log1p(-idle) - Math.log1p(-Math.min(1, entry));
  return Math.min(MOST_EXCESS, Math.ceil(excess / UNIT));
}

/** The excess of a step that fires, by its charge. */
export function firedExcesses(parameters: Parameters): number[] {
  const { idle, fired } = entriesOf(parameters);
  return fired.map((entry) => excessOf(entry, idle));
}

export function addShifted(
  target: Float64Array,
  masses: Float64Array,
  shift: number,
  weight: number,
): void {
  const top = masses.length - 1;
  let overflow = 0;
  for (let total = top - shift; total <= top; total++) overflow += masses[total];
  target[top] += weight * overflow;
  for (let total = shift; total < top; total++) target[total] += weight * masses[total - shift];
}

/**
 * For each k < m, by total: the chance that the k-th entry fires and the first k have that total
 * excess. `start` is the law of the first charge. At k = 0 the total is surely 0.
 */
export function totalsAtFirings(parameters: Parameters, start: number[]): Float64Array[] {
  const { m, p } = parameters;
  const excesses = firedExcesses(parameters);
  const laws = range(m).map(() => new Float64Array(MOST_EXCESS + 1));
  laws[0][0] = 1;
  for (let k = 1; k < m; k++) {
    // Either this is the first firing, or the idle steps since the last one are its charge.
    start.forEach((mass, charge) => {
      laws[k][excesses[Math.min(charge + k - 1, SCORE_CAP)]] += mass * (1 - p) ** (k - 1) * p;
    });
    for (let idle = 0; idle < k - 1; idle++) {
      const excess = excesses[Math.min(idle, SCORE_CAP)];
      addShifted(laws[k], laws[k - 1 - idle], excess, (1 - p) ** idle * p);
    }
  }
  return laws;
}
