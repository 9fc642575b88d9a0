import { firstAbove } from '../../../shared/basics/arrays.ts';
import { DUMMY, type Selection, type Share } from '../../../shared/run/step.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { type DiscreteSelector, type Trace, tracePlainContenders } from './discrete.ts';

/** A probability vector laid out on [0, 1], with the dummy last. */
export interface ShareBar {
  vertices: number[];
  ends: number[];
}

export function shareBar(shares: readonly Share[], dummyShare: number): ShareBar {
  const parts = dummyShare > 0 ? [...shares, { vertex: DUMMY, share: dummyShare }] : shares;
  let end = 0;
  return {
    vertices: parts.map(({ vertex }) => vertex),
    ends: parts.map(({ share }) => (end += share)),
  };
}

/** No correlation at all: one draw, which wins. */
export const SINGLE_DRAW: DiscreteSelector = {
  size: 1,
  select(_round: number, draws: readonly number[], trace?: Trace): number {
    if (trace) tracePlainContenders(draws, trace);
    return draws[0];
  },
};

/** Lemma 5.1: sample a multiset from the shares, and let the discrete selector choose from it. */
export class ContinuousSelector {
  readonly #discrete: DiscreteSelector;
  readonly #coins: Coins;
  readonly #draws: number[];

  constructor(discrete: DiscreteSelector, seed: number) {
    this.#discrete = discrete;
    this.#coins = new Coins(seed, PURPOSE.draws);
    this.#draws = new Array<number>(discrete.size).fill(0);
  }

  select(round: number, bar: ShareBar, trace?: Trace): number {
    const draws = this.#draws;
    const stream = this.#coins.streamOf(round);
    for (let slot = 0; slot < draws.length; slot++) {
      const part = bar.ends.length === 1 ? 0 : firstAbove(bar.ends, this.#coins.draw(stream, slot));
      draws[slot] = bar.vertices[part];
    }
    return this.#discrete.select(round, draws, trace);
  }

  /** The same choice as `select`, with all of its working. */
  explain(round: number, bar: ShareBar): Selection {
    const trace: Trace = { contenders: [], exchange: null };
    const winner = this.select(round, bar, trace);
    const darts = this.#draws.map((_, slot) => this.#coins.uniform(round, slot));
    return { darts, draws: [...this.#draws], ...trace, winner };
  }
}
