// A finite check in place of Lemma 8.7, whose proof has gaps.
import type { Parameters } from '../../../shared/run/algorithms.ts';
import { sum } from '../../../shared/basics/arrays.ts';
import type { Condition } from '../../../shared/plots/certificate.ts';
import { ALLOWANCE, tightest } from './condition.ts';
import { advanceCharge, chargeMasses, entriesOf, EXACT_TERMS } from './win-distribution.ts';

const NAME = 'F stays under its tail';
const MOST_LOSSES = 1000;

/**
 * The true F(n) is at most F(10)·ratioⁿ⁻¹⁰. That is checked for each n until a loss leaves at most
 * `ratio` of the mass at every charge. Then so does every later loss, since its matrix is nonnegative.
 */
export function tailCondition(parameters: Parameters, ratio: number): Condition {
  const entries = entriesOf(parameters);
  const afterLoss = (masses: number[]): number[] =>
    advanceCharge(masses, parameters.p, entries, (entry) => 1 - entry);

  let masses = chargeMasses(parameters.p);
  for (let n = 0; n < EXACT_TERMS; n++) masses = afterLoss(masses);
  // From here the masses are parts of the geometric bound, so that they cannot underflow with it.
  const last = sum(masses);
  masses = masses.map((mass) => mass / last);
  let margin = Infinity;
  for (let n = EXACT_TERMS; n < MOST_LOSSES; n++) {
    const next = afterLoss(masses).map((mass) => mass / ratio);
    margin = Math.min(margin, 1 - sum(next));
    if (margin < -ALLOWANCE) return tightest(NAME, [{ margin, where: `n = ${n + 1}` }]);
    if (next.every((mass, charge) => mass <= masses[charge] * (1 + ALLOWANCE)))
      return tightest(NAME, [{ margin, where: `n ≤ ${n}, then by induction` }]);
    masses = next;
  }
  return { name: NAME, holds: false, undecided: true, margin, where: `n ≤ ${MOST_LOSSES}` };
}
