import type { Parameters } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { Interval, Intervals } from './intervals.ts';
import type { TrackedTerms } from './tracked-conditions.ts';
import { SCORE_CAP } from './win-distribution.ts';

/** Intervals around the true W, π, A and Γ. No double enters them. */
export function encloseTracked(
  math: Intervals,
  parameters: Parameters,
): TrackedTerms<Interval> & { gamma: Interval } {
  const { m } = parameters;
  const [zero, one, draws] = [0, 1, m].map((value) => math.whole(value));
  const rest = (value: Interval): Interval => math.subtract(one, value);
  const p = math.decimal(parameters.p);
  const q = rest(p);

  // Pr(z ≥ k), Pr(z = k) without the cap, and Pr(y < k).
  const tails = [one];
  for (let k = 0; k <= SCORE_CAP; k++) tails.push(math.multiply(tails[k], q));
  const masses = tails.map((tail) => math.multiply(p, tail));
  const below = masses.map(rest);
  const stationary = [...masses.slice(0, SCORE_CAP), tails[SCORE_CAP]];

  /** (35): the mean of lower^k·upper^(m − 1 − k) over k < m. */
  function entry(lower: Interval, upper: Interval): Interval {
    let [total, power] = [one, one];
    for (let k = 1; k < m; k++) {
      power = math.multiply(power, lower);
      total = math.add(math.multiply(total, upper), power);
    }
    return math.divide(total, draws);
  }
  const idle = entry(zero, below[0]);
  const fired = range(SCORE_CAP + 1).map((z) => entry(below[z], below[z + 1]));

  // B = 1 − A solves (m + 1)B = 1 + mKB. From the cap down, B(z) = constant + slope·B(0).
  const onward = math.multiply(draws, math.multiply(q, rest(idle)));
  const rows: Record<'constant' | 'slope', Interval>[] = [];
  for (let z = SCORE_CAP, next = { constant: zero, slope: zero }; z >= 0; z--) {
    // The cap is its own successor, so there that term moves to the left side.
    const pivot = math.subtract(math.whole(m + 1), z === SCORE_CAP ? onward : zero);
    const solve = (own: Interval, later: Interval): Interval =>
      math.divide(math.add(own, math.multiply(onward, later)), pivot);
    const back = math.multiply(draws, math.multiply(p, rest(fired[z])));
    next = { constant: solve(one, next.constant), slope: solve(back, next.slope) };
    rows.unshift(next);
  }
  const first = math.divide(rows[0].constant, rest(rows[0].slope));
  const A = rows.map(({ constant, slope }) =>
    rest(math.add(constant, math.multiply(slope, first))),
  );
  const gamma = A.reduce(
    (total, value, z) => math.add(total, math.multiply(stationary[z], value)),
    zero,
  );
  return { m, p, idle, fired, stationary, A, gamma };
}
