import { range } from '../../../shared/basics/arrays.ts';
import type { Arithmetic } from './arithmetic.ts';
import { SCORE_CAP } from './win-distribution.ts';

/** What the tracked analysis is made of. The lists are indexed by the charge. */
export interface TrackedTerms<Value> {
  m: number;
  p: Value;
  /** W(−1) */
  idle: Value;
  /** W(z) */
  fired: Value[];
  /** π */
  stationary: Value[];
  A: Value[];
}

export type Hypothesis = '(H1)' | '(H2)' | '(H3)';

/** The left sides of (H1) to (H3), by n. Each must be at least 0. */
export function trackedMargins<Value>(
  math: Arithmetic<Value>,
  { m, p, idle, fired, stationary, A }: TrackedTerms<Value>,
): Record<Hypothesis, Value[]> {
  const q = math.subtract(math.whole(1), p);
  const firedWins = fired.map((entry) => math.multiply(p, entry));
  const idleWins = math.multiply(q, idle);
  const charged = (h: Value[], z: number): Value => h[Math.min(z + 1, SCORE_CAP)];
  const minus = (left: Value[], right: Value[]): Value[] =>
    left.map((value, z) => math.subtract(value, right[z]));

  /** Th */
  function moved(h: Value[]): Value[] {
    const reset = math.multiply(p, h[0]);
    return h.map((_, z) => math.add(reset, math.multiply(q, charged(h, z))));
  }
  /** (T − K)h */
  const won = (h: Value[]): Value[] =>
    h.map((_, z) =>
      math.add(math.multiply(firedWins[z], h[0]), math.multiply(idleWins, charged(h, z))),
    );
  /** The mean under π of the least value of h at this charge or a higher one. */
  function low(h: Value[]): Value {
    let mean = math.whole(0);
    let least = h[SCORE_CAP];
    for (let z = SCORE_CAP; z >= 0; z--) {
      least = math.min(least, h[z]);
      mean = math.add(mean, math.multiply(stationary[z], least));
    }
    return mean;
  }
  /** low((T − K)Tⁿh) for each n below `count`. */
  function afterSteps(start: Value[], count: number): Value[] {
    let h = start;
    return range(count).map((n) => low(won(n === 0 ? h : (h = moved(h)))));
  }

  const v = minus(moved(A), A);
  const mv = v.map((value) => math.multiply(math.whole(m), value));
  return {
    '(H1)': [low(minus(won(A), v))], // I − K = (T − K) − (T − I)
    '(H2)': afterSteps(v, SCORE_CAP), // T³⁰v = 0
    '(H3)': afterSteps(minus(A, mv), SCORE_CAP + 1),
  };
}
