import type { Edge } from '../../../shared/run/instance.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { flagAlpha, flagPrice } from '../analysis/flag-counts.ts';

/** Offers this close, as a part of their size, are a tie that rounding has broken. */
const TIE = 1e-12;

/** The levels in (previous upTo, upTo], where k_i(w) is `count`. */
interface CountBand {
  upTo: number;
  count: number;
}

const NOBODY: Edge = { vertex: DUMMY, weight: 0 };

/** Gao et al.'s matcher for the flag selector. It has no shares and no P, and never learns who won. */
export class ShortlistMatcher {
  /** D so far, which is at most the mean value. */
  dual = 0;
  readonly #bands: CountBand[][];

  constructor(offlineCount: number) {
    this.#bands = Array.from({ length: offlineCount }, () => []);
  }

  /** The two edges that the selector picks from. They may be the same, or the dummy's. */
  pairFor(edges: readonly Edge[]): [Edge, Edge] {
    return [this.#shortlist(edges), this.#shortlist(edges)];
  }

  #shortlist(edges: readonly Edge[]): Edge {
    let chosen = NOBODY;
    let highest = 0;
    for (const edge of edges) {
      const offer = offerOf(this.#bands[edge.vertex], edge.weight);
      if (offer <= highest * (1 + TIE)) continue;
      chosen = edge;
      highest = offer;
    }
    if (chosen !== NOBODY)
      this.dual += highest + countOnce(this.#bands[chosen.vertex], chosen.weight);
    return chosen;
  }
}

/** ∫b(k(w)) below the weight, less ½∫A(k(w)) above it. */
function offerOf(bands: readonly CountBand[], weight: number): number {
  let offer = 0;
  let from = 0;
  for (const { upTo, count } of bands) {
    const middle = Math.min(upTo, Math.max(from, weight));
    offer += (middle - from) * flagPrice(count) - ((upTo - middle) * flagAlpha(count)) / 2;
    from = upTo;
  }
  return offer + Math.max(0, weight - from) * flagPrice(0);
}

/** Raises the count of every level up to the weight, and returns what α_i gains. */
function countOnce(bands: CountBand[], weight: number): number {
  const index = bands.findIndex(({ upTo }) => upTo >= weight);
  if (index < 0) bands.push({ upTo: weight, count: 0 });
  else if (bands[index].upTo > weight) bands.splice(index, 0, { ...bands[index], upTo: weight });

  let gain = 0;
  let from = 0;
  for (const band of bands) {
    if (band.upTo > weight) break;
    gain += (band.upTo - from) * 2 * (flagPrice(band.count) - flagPrice(band.count + 1));
    band.count++;
    from = band.upTo;
  }
  // Rising weights would add a band for ever. Once b is 0, the lowest levels are all alike.
  while (bands.length > 1 && flagPrice(bands[1].count) === 0) bands.shift();
  return gain;
}
