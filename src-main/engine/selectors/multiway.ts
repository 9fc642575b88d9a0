import { DUMMY } from '../../../shared/run/step.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { type DiscreteSelector, type Trace } from './discrete.ts';
import type { StrengthTable } from './tournament.ts';
import type { Cursor, WinSequences } from './win-sequence.ts';

/** Figure 2, with the tournament of Figure 3. */
export class MultiwaySelector implements DiscreteSelector {
  readonly size: number;
  readonly #tables: StrengthTable[];
  readonly #sequences: WinSequences;
  readonly #coins: Coins;
  /** The dummy's first. An element gets one when it is first drawn. */
  readonly #cursors: (Cursor | undefined)[];
  /** All 0 between rounds. */
  readonly #multiplicities: number[];

  constructor(tables: StrengthTable[], sequences: WinSequences, seed: number, elements: number) {
    this.size = tables.length + 1;
    this.#tables = tables;
    this.#sequences = sequences;
    this.#coins = new Coins(seed, PURPOSE.tournament);
    this.#cursors = new Array<Cursor | undefined>(elements + 1).fill(undefined);
    this.#multiplicities = new Array<number>(elements + 1).fill(0);
  }

  select(round: number, draws: readonly number[], trace?: Trace): number {
    let winner = draws[0];
    let strongest = -1;
    for (const vertex of draws) this.#multiplicities[vertex - DUMMY]++;
    for (let slot = 0; slot < draws.length; slot++) {
      const vertex = draws[slot];
      const multiplicity = this.#multiplicities[vertex - DUMMY];
      if (multiplicity === 0) continue;
      this.#multiplicities[vertex - DUMMY] = 0;

      const cursor = (this.#cursors[vertex - DUMMY] ??= {
        counter: 0,
        charge: this.#sequences.charge(vertex, 0),
      });
      const { counter } = cursor;
      const table = multiplicity === this.size ? null : this.#tables[multiplicity - 1];
      const entries: number[] | undefined = trace || table?.coupling.rounding ? [] : undefined;
      const desired = 1 - this.#sequences.advance(vertex, cursor, multiplicity, entries); // (25)
      const strength =
        table && table.draw(table.served(desired, entries), this.#coins.uniform(round, slot));
      if (strength !== null && strength > strongest) {
        winner = vertex;
        strongest = strength;
      }
      if (trace && entries) {
        trace.contenders.push({ vertex, multiplicity, counter, entries, desired, strength });
      }
    }
    return winner;
  }
}
