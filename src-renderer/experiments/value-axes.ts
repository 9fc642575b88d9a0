import { greatest } from '../../shared/basics/arrays.ts';
import type { AlgorithmResult } from '../../shared/studies/studies.ts';
import type { Point } from '../../shared/plots/theory.ts';

type Ranged = Pick<AlgorithmResult, 'gamma' | 'worst' | 'best'>;

/** Values that take less of the whole axis than this get an axis of their own. */
const LEAST_PART = 0.4;

/** `whole` reaches from below every bound up to the optimum. `magnified` holds just the trials' values. */
export function valueAxes(results: Ranged[], optimum: number): { whole: Point; magnified?: Point } {
  const worst = Math.min(...results.map((one) => one.worst.value));
  const best = greatest(results.map((one) => one.best.value));
  const lowest = Math.min(worst, ...results.map(({ gamma }) => gamma * optimum));
  const whole: Point = [Math.max(0, lowest - 0.06 * optimum), optimum || 1];
  const spread = best - worst;
  // Sums of the same weights in another order differ in their last digits.
  const areAllEqual = spread <= 1e-9 * optimum;
  if (areAllEqual || spread >= LEAST_PART * (whole[1] - whole[0])) return { whole };
  return { whole, magnified: [worst - 0.05 * spread, best + 0.05 * spread] };
}
