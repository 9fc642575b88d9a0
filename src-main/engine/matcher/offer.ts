import type { Analysis } from '../../../shared/analysis.ts';
import type { Offer } from '../../../shared/step.ts';
import { resetChance } from '../analysis/analysis.ts';
import type { LiveBand } from './levels.ts';
import type { Sloped } from './solve.ts';

/**
 * A neighbour's offer Γ·w_ij − α_i[share] (Lemma 6.4), or null if it starts at or below 0. It is
 * taken as ∫α_i(w) below the weight less ∫(Γ − α_i(w)) above it, a form that does not cancel.
 */
export function offerOf(
  analysis: Analysis,
  bands: readonly LiveBand[],
  vertex: number,
  weight: number,
): Offer | null {
  const { gamma } = analysis;
  const untouched = Math.max(0, weight - (bands.at(-1)?.upTo ?? 0));
  let credit = untouched * gamma;
  let debt = 0;
  let resetCost = 0;
  let from = 0;
  for (const { upTo, y, alpha } of bands) {
    const middle = Math.min(upTo, Math.max(from, weight));
    credit += (middle - from) * alpha;
    debt += (upTo - middle) * (gamma - alpha);
    resetCost += (upTo - middle) * (alpha - gamma * y);
    from = upTo;
  }
  if (credit <= debt) return null;

  const moments = analysis.F.map((_, k) => (k === 0 ? untouched : 0));
  from = 0;
  for (const band of bands) {
    if (from >= weight) break;
    const width = Math.min(band.upTo, weight) - from;
    for (let k = 0; k < moments.length; k++) moments[k] += width * band.moments[k];
    from = band.upTo;
  }
  return { vertex, debt, resetCost, ...creditCurve(analysis, moments) };
}

/** Writes E[Σ moments[k]·A(k + Poi(λ))] as one exponential plus e^(−λ) times a polynomial. */
function creditCurve({ A, tailRatio }: Analysis, moments: number[]): Pick<Offer, 'tail' | 'head'> {
  const last = A.length - 1;
  // A(k) is geometric[k] plus a correction that vanishes from k = last on.
  const geometric = [...A];
  for (let k = last - 1; k >= 0; k--) geometric[k] = geometric[k + 1] / tailRatio;

  let tail = 0;
  for (let k = 0; k <= last; k++) tail += moments[k] * geometric[k];
  const head: number[] = [];
  for (let n = 0, factorial = 1; n < last; factorial *= ++n) {
    let correction = 0;
    for (let k = 0; k + n < last; k++) correction += moments[k] * (A[k + n] - geometric[k + n]);
    head.push(correction / factorial);
  }
  return { tail, head };
}

/** The offer at a share, and its slope to the right. It has a kink where the reset becomes sure. */
export function offerAt(analysis: Analysis, offer: Offer, share: number): Sloped {
  const { m, tailRatio, resetRate } = analysis;
  const mean = m * share;
  let polynomial = 0;
  let derivative = 0;
  for (let n = offer.head.length - 1; n >= 0; n--) {
    derivative = derivative * mean + polynomial;
    polynomial = polynomial * mean + offer.head[n];
  }
  const decay = Math.exp(-mean);
  const tail = offer.tail * Math.exp(-mean * (1 - tailRatio));
  const chance = resetChance(analysis, share);
  return {
    value: tail + decay * polynomial - offer.debt - chance * offer.resetCost,
    slope:
      m * (decay * (derivative - polynomial) - (1 - tailRatio) * tail) -
      (chance < 1 ? resetRate * offer.resetCost : 0),
  };
}

/** What a share adds to the vertex's P_i and α_i, from the offer alone. */
export function gainsAt(
  analysis: Analysis,
  offer: Offer,
  share: number,
): { primal: number; alpha: number } {
  const { m, tailRatio } = analysis;
  const alpha = offerAt(analysis, offer, 0).value - offerAt(analysis, offer, share).value;
  const alphaBelow = alpha - resetChance(analysis, share) * offer.resetCost;

  // By (16), y falls by what α(w) falls, plus the integral of α(w) over the share.
  const mean = m * share;
  let integral = (-offer.tail * Math.expm1(-mean * (1 - tailRatio))) / (1 - tailRatio);
  // ∫ λⁿ·e^(−λ) from 0 to the mean, by parts.
  let moment = -Math.expm1(-mean);
  offer.head.forEach((coefficient, n) => {
    if (n > 0) moment = n * moment - mean ** n * Math.exp(-mean);
    integral += coefficient * moment;
  });
  return { primal: alphaBelow + integral / m, alpha };
}
