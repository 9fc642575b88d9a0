import { DUMMY } from '../../../shared/run/step.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { type DiscreteSelector, type Trace, tracePlainContenders } from './discrete.ts';

type Side = 0 | 1;

/** The probed element wins if its flag is up, and otherwise the other does. Its flag then flips. */
export function sideThatWins(probed: Side, isUp: boolean): Side {
  return isUp ? probed : probed === 0 ? 1 : 0;
}

/** Gao et al.'s flag selector. It has no F: its bound is not a product over the streaks. */
export class FlagSelector implements DiscreteSelector {
  readonly size = 2;
  readonly #firstFlags: Coins;
  readonly #probes: Coins;
  /** Whether each flag has been flipped an odd number of times. The dummy's first. */
  readonly #isFlipped: Uint8Array;

  constructor(seed: number, elements: number) {
    this.#firstFlags = new Coins(seed, PURPOSE.flags);
    this.#probes = new Coins(seed, PURPOSE.probes);
    this.#isFlipped = new Uint8Array(elements + 1);
  }

  select(round: number, draws: readonly number[], trace?: Trace): number {
    if (trace) tracePlainContenders(draws, trace);
    if (draws[0] === draws[1]) return draws[0];

    const side = this.#probes.uniform(round, 0) < 0.5 ? 0 : 1;
    if (trace)
      trace.exchange = {
        role: 'probe',
        side,
        before: [this.#isUp(draws[0]), this.#isUp(draws[1])],
      };
    const winner = draws[sideThatWins(side, this.#isUp(draws[side]))];
    this.#isFlipped[draws[side] - DUMMY] ^= 1;
    return winner;
  }

  #isUp(vertex: number): boolean {
    const beganUp = this.#firstFlags.uniform(vertex - DUMMY, 0) < 0.5;
    return beganUp !== (this.#isFlipped[vertex - DUMMY] === 1);
  }
}
