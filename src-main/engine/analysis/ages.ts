// The analysis of the exponential clocks. A band holds a measure ν on a vertex's age, in the
// variable z = e^(−λ·age), as the weights that integrate a function from its values at the nodes.
import type { AgeAnalysis } from '../../../shared/run/analysis.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { POINT_RATE as λ } from '../../../shared/run/clocks.ts';
import { dot } from './analysis.ts';
import {
  combination,
  GAUSS_RULE,
  NODE_COUNT,
  NODES,
  tailWeights,
  valueWeights,
} from './quadrature.ts';

/** A row for each node that a vertex starts at, and a column for each that it ends at. */
export type AgeStep = number[][];

/** The age of a vertex that nothing is known of is Exp(λ), so z is uniform. */
export const FRESH_AGES = tailWeights(0);

/** log F_x(b): the rank of a wait b among the scores that a share x can have. */
export function logRank(share: number, wait: number): number {
  const outlasts = Math.exp(-λ * wait);
  return Math.log1p(
    wait < share
      ? Math.expm1(-λ * share) - Math.expm1(-λ * wait) - λ * wait * outlasts
      : -λ * share * outlasts,
  );
}

/** G: a share of a lighter arrival, whoever wins it. */
export function passingAges(share: number): AgeStep {
  const noPoint = Math.exp(-λ * share);
  const afterPoint = tailWeights(noPoint);
  return NODES.map((z) => combination([noPoint, 1], [valueWeights(noPoint * z), afterPoint]));
}

/** M: a share that counts, and loses. With rank U it would win with chance U^((1 − x)/x). */
export function losingAges(share: number): AgeStep {
  const noPoint = Math.exp(-λ * share);
  const times = GAUSS_RULE.map(({ at }) => share * at);
  const chances = GAUSS_RULE.map(({ weight }, k) => share * weight * λ * Math.exp(-λ * times[k]));
  // H: where the rest of the share leaves a vertex whose first point came at that time.
  const ends = times.map((time) => {
    const rest = Math.exp(-λ * (share - time));
    return combination([rest, 1], [valueWeights(rest), tailWeights(rest)]);
  });
  const loses = (wait: number): number =>
    wait === Infinity ? 0 : -Math.expm1((logRank(share, wait) * (1 - share)) / share);

  return NODES.map((z) => {
    const age = -Math.log(z) / λ;
    const afterPoint = combination(
      times.map((time, k) => chances[k] * loses(age + time)),
      ends,
    );
    return combination(
      [noPoint - share * Math.exp(-λ), 1],
      [valueWeights(noPoint * z), afterPoint],
    );
  });
}

const C = 1 + λ + Math.exp(-λ);
const SERIES_TERMS = 40;

/** S(z) = Σ (−λz)ᵏ / (k!·(c + kλ)) */
function series(z: number): number {
  let total = 0;
  for (let k = 0, power = 1; k < SERIES_TERMS; power *= (-λ * z) / ++k)
    total += power / (C + k * λ);
  return total;
}

/** A(z). Its equation holds at z = 1 too, which gives A(1). */
export function ageWorth(z: number): number {
  const youngest = (Math.exp(-λ) / C + λ * series(1)) / (1 - λ / C + λ * series(1));
  return (Math.exp(-λ) + λ * youngest) / C + λ * (1 - youngest) * series(z);
}

/** α(w) is a band's weights times this. */
export const AGE_WORTHS = NODES.map(ageWorth);

export function ageAnalysis(): AgeAnalysis {
  return { kind: 'ages', gamma: dot(FRESH_AGES, AGE_WORTHS), resetRate: 0 };
}

const BERNSTEIN = range(NODE_COUNT).map((k) => {
  const degree = NODE_COUNT - 1;
  const ways = range(k).reduce((total, chosen) => (total * (degree - chosen)) / (chosen + 1), 1);
  return NODES.map((z) => ways * (1 - z) ** k * z ** (degree - k));
});

/**
 * The weights can be negative, so they are never drawn. This is ν's mean of each Bernstein
 * polynomial: a smoothed density in z, from the youngest ages to the oldest, whose mean is y.
 */
export function smoothedAges(weights: readonly number[]): number[] {
  return BERNSTEIN.map((bump) => Math.max(0, NODE_COUNT * dot(weights, bump)));
}
