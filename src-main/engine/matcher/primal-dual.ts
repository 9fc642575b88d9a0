import type { Edge } from '../../../shared/run/instance.ts';
import type { Account, Allocation, LevelChange, Offer, Share } from '../../../shared/run/step.ts';
import { alphaSplit, primalArea } from './areas.ts';
import type { Books } from './books/books.ts';
import { Levels, offerOf } from './levels.ts';
import { emptyAccount, type Matcher, type ShareListener } from './matcher.ts';
import { waterFill } from './water-fill.ts';

/** The algorithm of Section 6. */
export class PrimalDualMatcher implements Matcher {
  readonly #books: Books;
  readonly #levels: Levels[];

  constructor(books: Books, offlineCount: number) {
    this.#books = books;
    this.#levels = Array.from({ length: offlineCount }, () => new Levels(books));
  }

  allocate(edges: readonly Edge[], onShares?: ShareListener): Allocation {
    const bidders: Edge[] = [];
    const offers: Offer[] = [];
    for (const edge of edges) {
      const offer = offerOf(this.#books, this.#levels[edge.vertex].bands, edge.vertex, edge.weight);
      if (!offer) continue;
      bidders.push(edge);
      offers.push(offer);
    }
    const { level, shares, dummyShare } = waterFill(this.#books, offers);
    const takers = bidders
      .map(({ vertex, weight }, index) => ({ vertex, weight, share: shares[index] }))
      .filter(({ share }) => share > 0);
    onShares?.(takers, dummyShare);

    const account = emptyAccount();
    const changes = takers.map((taker) => this.#absorb(taker, account));
    return { beta: level, dummyShare, changes, offers, account };
  }

  /** Updates one vertex, and books its terms of Lemma 6.5. */
  #absorb({ vertex, weight, share }: Edge & Share, account: Account): LevelChange {
    const { gamma } = this.#books;
    const levels = this.#levels[vertex];
    const primalBefore = primalArea(levels.bands);
    const before = alphaSplit(levels.bands, gamma, weight);
    levels.absorb(weight, share);
    const after = alphaSplit(levels.bands, gamma, weight);

    account.primalGain += primalArea(levels.bands) - primalBefore;
    account.alphaBelow += after.below - before.below;
    account.alphaAbove += after.above - before.above;
    // (22) shares β_j out among the vertices, and each one's offer among the levels.
    account.betaBelow += share * (gamma * weight - after.below);
    account.betaAbove -= share * after.above;
    return { vertex, share, bands: levels.snapshot() };
  }
}
