import { type Entries, SCORE_CAP } from '../analysis/win-distribution.ts';
import { Coins, PURPOSE } from '../coins.ts';

/**
 * Every element's win sequence (Definition 13). The coins run back past index 0, and the charge is
 * the number of idle steps just before an index, so it starts as Geo(p) and needs no stored state.
 */
export class WinSequences {
  readonly #coins: Coins;
  readonly #p: number;
  readonly #entries: Entries;

  constructor(seed: number, p: number, entries: Entries) {
    this.#coins = new Coins(seed, PURPOSE.winSequence);
    this.#p = p;
    this.#entries = entries;
  }

  fires(vertex: number, index: number): boolean {
    return this.#coins.uniform(vertex, index) < this.#p;
  }

  charge(vertex: number, index: number): number {
    let charge = 0;
    while (charge < SCORE_CAP && !this.fires(vertex, index - charge - 1)) charge++;
    return charge;
  }

  entry(vertex: number, index: number): number {
    const { idle, fired } = this.#entries;
    return this.fires(vertex, index) ? fired[this.charge(vertex, index)] : idle;
  }
}
