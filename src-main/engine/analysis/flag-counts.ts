// The analysis of Gao et al.'s flag selector, by how often a vertex has been shortlisted.
import { range, sum } from '../../../shared/basics/arrays.ts';

/** p(k): the most chance that an element loses k rounds of its own in a row. */
export function flagLoss(k: number): number {
  const losesAny = (spare: number): number => 2 ** -Math.min(k, Math.ceil((k + spare) / 2));
  return 2 ** -k * (losesAny(2) + k * losesAny(3));
}

/** Each term is about a quarter of the last, so this many leave nothing that a double holds. */
const TERMS = range(40);

export const FLAGS_GAMMA = 1 - sum(TERMS.map((k) => (2 / 3) ** k * flagLoss(k))) / 3;

/** Past this count, b has underflowed. */
const LAST_COUNT = 720;
let prices: number[] | undefined;

/** b(k): what a level adds to an offer. Its α(w) is A(k) = Γ − 2b(k). */
export function flagPrice(count: number): number {
  prices ??= range(LAST_COUNT).map(
    (k) => sum(TERMS.map((i) => (2 / 3) ** i * (flagLoss(k + i) - flagLoss(k + i + 1)))) / 3,
  );
  return prices[count] ?? 0;
}

export function flagAlpha(count: number): number {
  return FLAGS_GAMMA - 2 * flagPrice(count);
}

/** What the matcher needs of streaks of these lengths: p of their total, plus A/2 at each gap. */
export function flagBound(streaks: readonly number[]): number {
  const atGaps = streaks.slice(1).map((_, gap) => flagAlpha(sum(streaks.slice(0, gap + 1))) / 2);
  return flagLoss(sum(streaks)) + sum(atGaps);
}
