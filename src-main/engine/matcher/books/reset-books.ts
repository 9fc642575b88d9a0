import type { Analysis } from '../../../../shared/run/analysis.ts';
import type { Intake, Offer } from '../../../../shared/run/step.ts';
import { dot, foldedPoisson, resetChance } from '../../analysis/analysis.ts';
import type { Sloped } from '../solve.ts';
import { addStates, type Books, freshWidth, LINEAR_SPENT_Y, type LiveBand } from './books.ts';

/**
 * An offer's terms. A certain reset would add RESET_COST to its debt. Below the weight, ∫α_i(w) is
 * TAIL·e^(−λ(1−q)) + e^(−λ)·(a polynomial from HEAD on), at λ = m·share.
 */
const [RESET_COST, TAIL, HEAD] = [0, 1, 2];

/**
 * The paper's books (Sections 6.2 and 6.3). In place of Remark 3's growing list, a band's state is
 * its moments E[c·Pr(Poi(mx) = k)], with the tail folded into the last. y and α are linear in
 * them, and so are both updates.
 */
export class ResetBooks implements Books {
  readonly gamma: number;
  readonly mostShare = Infinity;
  readonly fresh: number[];
  readonly spentY = LINEAR_SPENT_Y;
  readonly #analysis: Analysis;
  /** A(k) is this plus a correction that vanishes from the last k on. */
  readonly #geometric: number[];

  constructor(analysis: Analysis) {
    const { F, A, gamma, tailRatio } = analysis;
    this.#analysis = analysis;
    this.gamma = gamma;
    this.fresh = F.map((_, k) => (k === 0 ? 1 : 0));
    this.#geometric = [...A];
    for (let k = A.length - 2; k >= 0; k--) this.#geometric[k] = this.#geometric[k + 1] / tailRatio;
  }

  absorb(bands: LiveBand[], { weight, share }: Intake): void {
    const { m, F, A, tailRatio } = this.#analysis;
    const poisson = foldedPoisson(m * share, F.length - 1, tailRatio);
    const overflow = overflowWeights(poisson, tailRatio);
    const chance = resetChance(this.#analysis, share);
    for (const band of bands) {
      if (band.upTo <= weight) {
        advance(band.state, poisson, overflow);
        band.y = dot(band.state, F);
      } else {
        reset(band, chance);
      }
      band.alpha = dot(band.state, A);
    }
  }

  offerTerms(bands: readonly LiveBand[], weight: number): number[] {
    const { A, gamma } = this.#analysis;
    const geometric = this.#geometric;
    const last = A.length - 1;
    let resetCost = 0;
    let from = 0;
    for (const { upTo, y, alpha } of bands) {
      if (upTo > weight) resetCost += (upTo - Math.max(from, weight)) * (alpha - gamma * y);
      from = upTo;
    }
    const untouched = freshWidth(bands, weight);
    const moments = addStates(
      this.fresh.map((moment) => moment * untouched),
      bands,
      0,
      weight,
    );
    const terms = [resetCost, dot(moments, geometric)];
    for (let n = 0, factorial = 1; n < last; factorial *= ++n) {
      let correction = 0;
      for (let k = 0; k + n < last; k++) correction += moments[k] * (A[k + n] - geometric[k + n]);
      terms.push(correction / factorial);
    }
    return terms;
  }

  /** It has a kink where the reset becomes sure. */
  offerAt({ debt, terms }: Offer, share: number): Sloped {
    const { m, tailRatio, resetRate } = this.#analysis;
    const mean = m * share;
    let polynomial = 0;
    let derivative = 0;
    for (let n = terms.length - 1; n >= HEAD; n--) {
      derivative = derivative * mean + polynomial;
      polynomial = polynomial * mean + terms[n];
    }
    const decay = Math.exp(-mean);
    const tail = terms[TAIL] * Math.exp(-mean * (1 - tailRatio));
    const chance = resetChance(this.#analysis, share);
    return {
      value: tail + decay * polynomial - debt - chance * terms[RESET_COST],
      slope:
        m * (decay * (derivative - polynomial) - (1 - tailRatio) * tail) -
        (chance < 1 ? resetRate * terms[RESET_COST] : 0),
    };
  }

  scaleOf({ terms }: Offer): number {
    return terms[TAIL];
  }

  /** By (16), y falls by what α(w) falls, plus the integral of α(w) over the share. */
  primalGain(offer: Offer, share: number): number {
    const { m, tailRatio } = this.#analysis;
    const { terms } = offer;
    const alpha = this.offerAt(offer, 0).value - this.offerAt(offer, share).value;
    const alphaBelow = alpha - resetChance(this.#analysis, share) * terms[RESET_COST];

    const mean = m * share;
    let integral = (-terms[TAIL] * Math.expm1(-mean * (1 - tailRatio))) / (1 - tailRatio);
    // ∫ λⁿ·e^(−λ) from 0 to the mean, by parts.
    let moment = -Math.expm1(-mean);
    terms.slice(HEAD).forEach((coefficient, n) => {
      if (n > 0) moment = n * moment - mean ** n * Math.exp(-mean);
      integral += coefficient * moment;
    });
    return alphaBelow + integral / m;
  }
}

/** How much of each moment a convolution with `poisson` carries into the folded last one. */
function overflowWeights(poisson: number[], tailRatio: number): number[] {
  const last = poisson.length - 1;
  const weights = [poisson[last]];
  for (let k = 1; k <= last; k++) weights.push(poisson[last - k] + tailRatio * weights[k - 1]);
  return weights;
}

/** x ← x + share: a convolution with Poi(m·share), from the top down so that it works in place. */
function advance(moments: number[], poisson: number[], overflow: number[]): void {
  const last = moments.length - 1;
  moments[last] = dot(moments, overflow);
  for (let k = last - 1; k >= 0; k--) {
    let moment = 0;
    for (let n = 0; n <= k; n++) moment += moments[k - n] * poisson[n];
    moments[k] = moment;
  }
}

/** (15): with this chance, c ← c·f(x) and x ← 0. It leaves y as it was. */
function reset({ state: moments, y }: LiveBand, chance: number): void {
  for (let k = 0; k < moments.length; k++) moments[k] *= 1 - chance;
  moments[0] += chance * y;
}
