import type { Edge } from '../../../shared/run/instance.ts';
import type { Account, Allocation, LevelChange, Offer } from '../../../shared/run/step.ts';
import { alphaSplit, primalArea } from './areas.ts';
import type { Books } from './books/books.ts';
import { Levels, offerOf } from './levels.ts';
import { emptyAccount, type Matcher } from './matcher.ts';
import { waterFill } from './water-fill.ts';

/** The algorithm of Section 6. */
export class PrimalDualMatcher implements Matcher {
  readonly #books: Books;
  readonly #levels: Levels[];

  constructor(books: Books, offlineCount: number) {
    this.#books = books;
    this.#levels = Array.from({ length: offlineCount }, () => new Levels(books));
  }

  allocate(edges: readonly Edge[]): Allocation {
    const bidders: Edge[] = [];
    const offers: Offer[] = [];
    for (const edge of edges) {
      const offer = offerOf(this.#books, this.#levels[edge.vertex].bands, edge.vertex, edge.weight);
      if (!offer) continue;
      bidders.push(edge);
      offers.push(offer);
    }
    const { level, shares, dummyShare } = waterFill(this.#books, offers);

    const account = emptyAccount();
    const changes = bidders.flatMap((edge, index) =>
      shares[index] > 0 ? [this.#absorb(edge, shares[index], account)] : [],
    );
    return { beta: level, dummyShare, changes, offers, account };
  }

  /** Updates one vertex, and books its terms of Lemma 6.5. */
  #absorb({ vertex, weight }: Edge, share: number, account: Account): LevelChange {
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
