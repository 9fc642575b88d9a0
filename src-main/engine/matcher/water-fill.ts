import { greatest, sum } from '../../../shared/basics/arrays.ts';
import type { Offer } from '../../../shared/run/step.ts';
import type { Books } from './books/books.ts';
import { type Sloped, solveFalling } from './solve.ts';

export interface Filling {
  level: number;
  /** In the order of the offers. */
  shares: number[];
  dummyShare: number;
}

/** A share this small is the rounding of a tie between an offer and the level. */
const NEGLIGIBLE_SHARE = 1e-12;

/** One neighbour's p_i[β] of Lemma 6.4, capped at the whole arrival. Each search starts from the last answer. */
class Demand {
  readonly opening: number;
  readonly closing: number;
  readonly #cap: number;
  readonly #tolerance: number;
  readonly #evaluate: (share: number) => Sloped;
  #slope = 0;
  share = 0;

  constructor(books: Books, offer: Offer, cap = 1) {
    this.#cap = cap;
    this.opening = books.offerAt(offer, 0).value;
    this.closing = books.offerAt(offer, cap).value;
    this.#tolerance = 2e-15 * books.scaleOf(offer);
    this.#evaluate = (share) => {
      const point = books.offerAt(offer, share);
      this.#slope = point.slope;
      return point;
    };
  }

  /** Settles on the share at this level, and returns how fast it changes with the level. */
  settle(level: number): number {
    if (level >= this.opening) {
      this.share = 0;
      return 0;
    }
    if (level <= this.closing) {
      this.share = this.#cap;
      return 1 / this.#evaluate(this.#cap).slope;
    }
    const search = {
      target: level,
      low: 0,
      high: this.#cap,
      start: this.share,
      tolerance: this.#tolerance,
    };
    this.share = solveFalling(this.#evaluate, search);
    return 1 / this.#slope;
  }
}

function totalDemand(demands: Demand[], level: number): Sloped {
  const total = { value: 0, slope: 0 };
  for (const demand of demands) {
    total.slope += demand.settle(level);
    total.value += demand.share;
  }
  return total;
}

/** What each neighbour would take at any level, whether or not that adds up to 1. */
export function sharesAtLevel(books: Books, offers: Offer[], level: number): number[] {
  const demands = offers.map((offer) => new Demand(books, offer));
  totalDemand(demands, level);
  return demands.map(({ share }) => share);
}

/** Lemma 6.4: the lowest level β ≥ 0 at which the shares add up to at most the whole. */
export function waterFill(books: Books, offers: Offer[], whole = 1): Filling {
  const demands = offers.map((offer) => new Demand(books, offer, Math.min(whole, books.mostShare)));

  // Below this, some neighbour would want more than the whole arrival.
  const low = greatest(demands.map(({ closing }) => closing));
  const demanded = totalDemand(demands, low).value;

  let level = low;
  if (demanded > whole) {
    const high = greatest(demands.map(({ opening }) => opening));
    const search = { target: whole, low, high, start: low, tolerance: 1e-14 * demands.length };
    level = solveFalling((trial) => totalDemand(demands, trial), search);
  }

  const shares = demands.map(({ share }) => (share < NEGLIGIBLE_SHARE ? 0 : share));
  const taken = sum(shares);
  const isFull = taken > 0 && demanded > whole - NEGLIGIBLE_SHARE;
  return isFull
    ? { level, shares: shares.map((share) => (share / taken) * whole), dummyShare: 0 }
    : { level, shares, dummyShare: whole - taken };
}
