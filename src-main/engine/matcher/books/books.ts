import type { Band, Intake, Offer } from '../../../../shared/run/step.ts';
import type { Sloped } from '../solve.ts';

export interface LiveBand extends Band {
  /** What the books need, besides y and α, to update these levels. */
  state: number[];
}

/**
 * For books whose offers are linear in the state. Levels with so small a y offer less than the debt
 * of the narrowest band that a double can hold above them.
 */
export const LINEAR_SPENT_Y = Number.EPSILON / 4;

/** How a band keeps y and α(w). The water-filling and the ledger know no more of it than this. */
export interface Books {
  readonly gamma: number;
  /** No offer is asked for past this share. */
  readonly mostShare: number;
  /** The state of levels that no share has reached. */
  readonly fresh: readonly number[];
  /** A band whose y is at most this is spent, and can be averaged with a spent neighbour. */
  readonly spentY: number;
  /**
   * Updates each band by the rule for its top level, so a band that straddles the weight counts as
   * above it.
   */
  absorb(bands: LiveBand[], intake: Intake): void;
  /** What `offerAt` and `primalGain` need to know of a vertex, given an edge of this weight. */
  offerTerms(bands: readonly LiveBand[], weight: number): number[];
  /** The offer at a share, and its slope to the right. */
  offerAt(offer: Offer, share: number): Sloped;
  /** The size of the offer's largest term, which sets how finely it can be solved. */
  scaleOf(offer: Offer): number;
  /** What a share adds to the vertex's P_i. */
  primalGain(offer: Offer, share: number): number;
}

/** The width of the levels up to the weight that lie above every band. */
export function freshWidth(bands: readonly Band[], weight: number): number {
  return Math.max(0, weight - (bands.at(-1)?.upTo ?? 0));
}

/** The bands' states, each times its width between two levels, added to `total`. */
export function addStates(
  total: number[],
  bands: readonly LiveBand[],
  low: number,
  high: number,
): number[] {
  let from = 0;
  for (const { upTo, state } of bands) {
    const width = Math.min(upTo, high) - Math.max(from, low);
    if (width > 0) for (let k = 0; k < total.length; k++) total[k] += width * state[k];
    from = upTo;
  }
  return total;
}
