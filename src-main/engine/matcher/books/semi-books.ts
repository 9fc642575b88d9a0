import type { SemiAnalysis } from '../../../../shared/run/analysis.ts';
import type { Intake, Offer } from '../../../../shared/run/step.ts';
import { semiA, semiDecay, semiF, semiRatio } from '../../analysis/semi-curves.ts';
import type { Sloped } from '../solve.ts';
import { type Books, freshWidth, type LiveBand } from './books.ts';

/**
 * Balance's books. A band's state is its streak x, which a lighter arrival leaves alone. An offer's
 * terms are the number of bands below the weight, then the width and streak of each.
 */
export class SemiBooks implements Books {
  readonly gamma: number;
  readonly mostShare = Infinity;
  readonly fresh = [0];
  /** A mean of two streaks would change an offer, until y underflows at a streak of about 15. */
  readonly spentY = 0;

  constructor({ gamma }: SemiAnalysis) {
    this.gamma = gamma;
  }

  absorb(bands: LiveBand[], { weight, share }: Intake): void {
    for (const band of bands) {
      if (band.upTo > weight) break;
      const x = (band.state[0] += share);
      band.y = semiF(x);
      band.alpha = semiA(x);
    }
  }

  offerTerms(bands: readonly LiveBand[], weight: number): number[] {
    const parts: number[] = [];
    let from = 0;
    for (const { upTo, y, state } of bands) {
      if (from < weight && y > 0) parts.push(Math.min(upTo, weight) - from, state[0]);
      from = upTo;
    }
    if (from < weight) parts.push(freshWidth(bands, weight), 0);
    return [parts.length / 2, ...parts];
  }

  offerAt({ debt, terms }: Offer, share: number): Sloped {
    let credit = 0;
    let slope = 0;
    for (let index = 1; index < terms.length; index += 2) {
      const x = terms[index + 1] + share;
      const area = terms[index] * semiF(x);
      const ratio = semiRatio(x);
      credit += area * ratio;
      slope += area * (ratio - semiDecay(x)); // (16)
    }
    return { value: credit - debt, slope };
  }

  scaleOf(offer: Offer): number {
    return this.offerAt(offer, 0).value + offer.debt;
  }

  primalGain({ terms }: Offer, share: number): number {
    let gain = 0;
    for (let index = 1; index < terms.length; index += 2)
      gain += terms[index] * (semiF(terms[index + 1]) - semiF(terms[index + 1] + share));
    return gain;
  }
}
