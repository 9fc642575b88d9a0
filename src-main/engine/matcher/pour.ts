import { sum } from '../../../shared/basics/arrays.ts';
import type { PourStop } from '../../../shared/frames/pour.ts';
import type { Band, Intake, Offer } from '../../../shared/run/step.ts';
import type { Books } from './books/books.ts';
import { bandsAfter, copyOf } from './levels.ts';
import { waterFill } from './water-fill.ts';

export interface PartialPour extends Omit<PourStop, 'lanes'> {
  /** In the order of the offers. */
  shares: number[];
  /** For each offer, the areas that its vertex gains. */
  gains: { primal: number; alpha: number }[];
}

/** Lemma 6.4 and Lemma 6.5 for an arrival of any size: both hold all the way through the pour. */
export function pourUpTo(books: Books, offers: Offer[], poured: number): PartialPour {
  const { level, shares, dummyShare } = waterFill(books, offers, poured);
  const gains = offers.map((offer, index) => ({
    primal: books.primalGain(offer, shares[index]),
    alpha: books.offerAt(offer, 0).value - books.offerAt(offer, shares[index]).value,
  }));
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
  books: Books,
  history: Intake[],
  levels: number[],
  weight: number,
): (share: number) => Band[] {
  const before = bandsAfter(books, history, levels);
  return (share) => {
    const bands = before.map((band) => copyOf(band));
    books.absorb(bands, { weight, share });
    return bands.map(({ upTo, y, alpha }) => ({ upTo, y, alpha }));
  };
}
