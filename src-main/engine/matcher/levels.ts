import type { Analysis } from '../../../shared/analysis.ts';
import type { Band, Intake } from '../../../shared/step.ts';
import { dot, foldedPoisson, resetChance } from '../analysis/analysis.ts';

/**
 * In place of Remark 3's growing list, a band keeps moments[k] = E[c·Pr(Poi(mx) = k)], with the
 * tail folded into the last. y and α are linear in them, and so are both updates.
 */
export interface LiveBand extends Band {
  moments: number[];
}

/** One offline vertex's y_i(w) and α_i(w) (Sections 6.2 and 6.3). */
export class Levels {
  readonly #analysis: Analysis;
  readonly #bands: LiveBand[];

  /** It starts from a copy of `bands`. */
  constructor(analysis: Analysis, bands: readonly LiveBand[] = []) {
    this.#bands = bands.map((band) => ({ ...band, moments: [...band.moments] }));
    this.#analysis = analysis;
  }

  /** Above the last band nothing has happened: y = 1 and α = Γ. */
  get bands(): readonly LiveBand[] {
    return this.#bands;
  }

  snapshot(): Band[] {
    return this.#bands.map(({ upTo, y, alpha }) => ({ upTo, y, alpha }));
  }

  /** The update for a share of an edge of this weight. */
  absorb(weight: number, share: number): void {
    this.#breakAt(weight);
    absorbInto(this.#analysis, this.#bands, { weight, share });
  }

  #breakAt(weight: number): void {
    const index = this.#bands.findIndex(({ upTo }) => upTo >= weight);
    if (index < 0) {
      this.#bands.push(untouchedBand(this.#analysis, weight));
    } else if (this.#bands[index].upTo > weight) {
      const { y, alpha, moments } = this.#bands[index];
      this.#bands.splice(index, 0, { upTo: weight, y, alpha, moments: [...moments] });
    }
  }
}

export function untouchedBand({ F, gamma }: Analysis, upTo: number): LiveBand {
  return { upTo, y: 1, alpha: gamma, moments: F.map((_, k) => (k === 0 ? 1 : 0)) };
}

/** Updates each band as its top level fares. So a band that straddles the weight counts as above it. */
export function absorbInto(analysis: Analysis, bands: LiveBand[], { weight, share }: Intake): void {
  const { m, F, A, tailRatio } = analysis;
  const poisson = foldedPoisson(m * share, F.length - 1, tailRatio);
  const overflow = overflowWeights(poisson, tailRatio);
  const chance = resetChance(analysis, share);
  for (const band of bands) {
    if (band.upTo <= weight) {
      advance(band.moments, poisson, overflow);
      band.y = dot(band.moments, F);
    } else {
      reset(band, chance);
    }
    band.alpha = dot(band.moments, A);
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
function reset({ moments, y }: LiveBand, chance: number): void {
  for (let k = 0; k < moments.length; k++) moments[k] *= 1 - chance;
  moments[0] += chance * y;
}
