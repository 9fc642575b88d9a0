import type { Parameters } from '../../../shared/run/algorithms.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';

/** The paper's y_max. We call the seed process's y a score, and its z the charge. */
export const SCORE_CAP = 30;

/** The paper's n_max: F is exact up to here and geometric beyond. */
export const EXACT_TERMS = 10;

/** W(score) of (35), for a score from −1 up. */
export function winChance(score: number, { m, p }: Parameters): number {
  const below = (bound: number): number => (bound < 0 ? 0 : 1 - p * (1 - p) ** bound);
  const capped = Math.min(score, SCORE_CAP);
  // The printed quotient cancels for large scores; this is its expansion.
  return sum(range(m).map((k) => below(capped) ** k * below(capped + 1) ** (m - 1 - k))) / m;
}

/** The entry of a step that does not fire, and of one that fires at each charge. */
export interface Entries {
  idle: number;
  fired: number[];
}

export function entriesOf(parameters: Parameters): Entries {
  return {
    idle: winChance(-1, parameters),
    fired: range(SCORE_CAP + 1).map((charge) => winChance(charge, parameters)),
  };
}

/** Proposition 8.2: the charge is Geo(p) at every index. The last state stands for all above it. */
export function chargeMasses(p: number): number[] {
  return range(SCORE_CAP + 1).map((charge) => (1 - p) ** charge * (charge < SCORE_CAP ? p : 1));
}

/** One step of the Markov chain on the charge, with each path's mass scaled by its entry's weight. */
export function advanceCharge(
  masses: number[],
  p: number,
  { idle, fired }: Entries,
  weigh: (entry: number) => number,
): number[] {
  const next = masses.map(() => 0);
  masses.forEach((mass, charge) => {
    next[0] += mass * p * weigh(fired[charge]);
    next[Math.min(charge + 1, SCORE_CAP)] += mass * (1 - p) * weigh(idle);
  });
  return next;
}

/** F(0) … F(last) of (27): the mass that has not yet won. */
export function neverWinChances(parameters: Parameters, last = EXACT_TERMS): number[] {
  const entries = entriesOf(parameters);
  const chances = [1];
  let masses = chargeMasses(parameters.p);
  while (chances.length <= last) {
    masses = advanceCharge(masses, parameters.p, entries, (entry) => 1 - entry);
    chances.push(sum(masses));
  }
  return chances;
}
