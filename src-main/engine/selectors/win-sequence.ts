import { type Entries, SCORE_CAP } from '../analysis/win-distribution.ts';
import { Coins, PURPOSE } from '../coins.ts';

/** How far an element has got in its sequence. */
export interface Cursor {
  counter: number;
  charge: number;
}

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

  /** Π(1 − entry) over the cursor's next entries, which it moves past and adds to `used`. */
  advance(vertex: number, cursor: Cursor, count: number, used?: number[]): number {
    const { idle, fired } = this.#entries;
    const stream = this.#coins.streamOf(vertex);
    let { charge } = cursor;
    let losing = 1;
    for (let k = 0; k < count; k++) {
      // Arithmetic in place of branches: these coins are the ones that a processor cannot predict.
      const fires = Number(this.#coins.draw(stream, cursor.counter + k) < this.#p);
      const entry = fires * fired[Math.min(charge, SCORE_CAP)] + (1 - fires) * idle;
      used?.push(entry);
      losing *= 1 - entry;
      charge = (1 - fires) * (charge + 1);
    }
    cursor.counter += count;
    cursor.charge = charge;
    return losing;
  }
}
