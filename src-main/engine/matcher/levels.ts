import type { Band, Intake, Offer } from '../../../shared/run/step.ts';
import { type Books, freshWidth, type LiveBand } from './books/books.ts';

/** One offline vertex's y_i(w) and α_i(w) (Sections 6.2 and 6.3). */
export class Levels {
  readonly #books: Books;
  readonly #bands: LiveBand[];

  /** It starts from a copy of `bands`. */
  constructor(books: Books, bands: readonly LiveBand[] = []) {
    this.#bands = bands.map((band) => copyOf(band));
    this.#books = books;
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
    this.#books.absorb(this.#bands, { weight, share });
    this.#mergeSpent();
  }

  /**
   * Rising weights would add a band for ever, so the lowest become one once they are spent. No edge
   * that ends inside them can make an offer, so every later share treats them alike, and their mean
   * gives the same offers as they would. The highest stays apart: it is the last to underflow.
   */
  #mergeSpent(): void {
    const bands = this.#bands;
    const isSpent = (index: number): boolean => bands[index].y <= this.#books.spentY;
    while (bands.length > 2 && isSpent(0) && isSpent(1) && isSpent(2))
      bands.splice(0, 2, meanOfLowest(bands[0], bands[1]));
  }

  #breakAt(weight: number): void {
    const index = this.#bands.findIndex(({ upTo }) => upTo >= weight);
    if (index < 0) this.#bands.push(freshBand(this.#books, weight));
    else if (this.#bands[index].upTo > weight)
      this.#bands.splice(index, 0, copyOf(this.#bands[index], weight));
  }
}

/**
 * The offer Γ·w_ij − α_i[share] (Lemma 6.4), or null if it starts at or below 0. It is taken as
 * ∫α_i(w) below the weight less ∫(Γ − α_i(w)) above it, a form that does not cancel.
 */
export function offerOf(
  books: Books,
  bands: readonly LiveBand[],
  vertex: number,
  weight: number,
): Offer | null {
  const { gamma } = books;
  let credit = freshWidth(bands, weight) * gamma;
  let debt = 0;
  let from = 0;
  for (const { upTo, alpha } of bands) {
    const middle = Math.min(upTo, Math.max(from, weight));
    credit += (middle - from) * alpha;
    debt += (upTo - middle) * (gamma - alpha);
    from = upTo;
  }
  if (credit <= debt) return null;
  return { vertex, debt, terms: books.offerTerms(bands, weight) };
}

function freshBand({ fresh, gamma }: Books, upTo: number): LiveBand {
  return { upTo, y: 1, alpha: gamma, state: [...fresh] };
}

/** The two lowest bands as one, with the same areas. */
function meanOfLowest(lower: LiveBand, upper: LiveBand): LiveBand {
  const { upTo } = upper;
  const [lowerPart, upperPart] = [lower.upTo / upTo, (upTo - lower.upTo) / upTo];
  const mean = (below: number, above: number): number => lowerPart * below + upperPart * above;
  return {
    upTo,
    y: mean(lower.y, upper.y),
    alpha: mean(lower.alpha, upper.alpha),
    state: lower.state.map((value, k) => mean(value, upper.state[k])),
  };
}

export function copyOf(band: LiveBand, upTo = band.upTo): LiveBand {
  return { upTo, y: band.y, alpha: band.alpha, state: [...band.state] };
}

/** A vertex at just these levels, rebuilt from the shares that it took. */
export function bandsAfter(books: Books, history: Intake[], levels: number[]): LiveBand[] {
  const bands = levels.map((level) => freshBand(books, level));
  for (const intake of history) books.absorb(bands, intake);
  return bands;
}
