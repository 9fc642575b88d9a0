import type { Analysis } from '../../../shared/analysis.ts';
import { sum } from '../../../shared/arrays.ts';
import type { PourStop } from '../../../shared/pour.ts';
import type { Band, Intake, Offer } from '../../../shared/step.ts';
import { absorbInto, untouchedBand } from './levels.ts';
import { gainsAt } from './offer.ts';
import { waterFill } from './water-fill.ts';

export interface PartialPour extends Omit<PourStop, 'lanes'> {
  /** In the order of the offers. */
  shares: number[];
  /** For each offer, the areas that its vertex gains. */
  gains: { primal: number; alpha: number }[];
}

/** Lemma 6.4 and Lemma 6.5 for an arrival of any size: both hold all the way through the pour. */
export function pourUpTo(analysis: Analysis, offers: Offer[], poured: number): PartialPour {
  const { level, shares, dummyShare } = waterFill(analysis, offers, poured);
  const gains = offers.map((offer, index) => gainsAt(analysis, offer, shares[index]));
  return {
    poured,
    level,
    shares,
    dummyShare,
    gains,
    primalGain: sum(gains.map(({ primal }) => primal)),
    alphaGain: sum(gains.map(({ alpha }) => alpha)),
    betaPart: level * sum(shares),
  };
}

/** Rebuilds a vertex at the given levels, and returns its bands after any share of one more edge. */
export function bandsByShare(
  analysis: Analysis,
  history: Intake[],
  levels: number[],
  weight: number,
): (share: number) => Band[] {
  const before = levels.map((level) => untouchedBand(analysis, level));
  for (const intake of history) absorbInto(analysis, before, intake);
  return (share) => {
    const bands = before.map((band) => ({ ...band, moments: [...band.moments] }));
    absorbInto(analysis, bands, { weight, share });
    return bands.map(({ upTo, y, alpha }) => ({ upTo, y, alpha }));
  };
}
