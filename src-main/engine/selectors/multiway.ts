import { range } from '../../../shared/arrays.ts';
import { DUMMY } from '../../../shared/step.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { type DiscreteSelector, multiplicityFrom, type Trace } from './discrete.ts';
import { drawStrength, type StrengthTable } from './tournament.ts';
import type { WinSequences } from './win-sequence.ts';

/** Figure 2, with the tournament of Figure 3. */
export class MultiwaySelector implements DiscreteSelector {
  readonly size: number;
  readonly #tables: StrengthTable[];
  readonly #sequences: WinSequences;
  readonly #coins: Coins;
  /** Entries used so far, the dummy's first. */
  readonly #counters: number[];

  constructor(tables: StrengthTable[], sequences: WinSequences, seed: number, elements: number) {
    this.size = tables.length + 1;
    this.#tables = tables;
    this.#sequences = sequences;
    this.#coins = new Coins(seed, PURPOSE.tournament);
    this.#counters = new Array<number>(elements + 1).fill(0);
  }

  select(round: number, draws: readonly number[], trace?: Trace): number {
    let winner = draws[0];
    let strongest = -1;
    for (let slot = 0; slot < draws.length; slot++) {
      const multiplicity = multiplicityFrom(draws, slot);
      if (multiplicity === 0) continue;
      const vertex = draws[slot];
      const counter = this.#counters[vertex - DUMMY];
      this.#counters[vertex - DUMMY] += multiplicity;

      const desired = this.#desired(vertex, counter, multiplicity);
      const strength =
        multiplicity === this.size
          ? null
          : drawStrength(this.#tables[multiplicity - 1], desired, this.#coins.uniform(round, slot));
      if (strength !== null && strength > strongest) {
        winner = vertex;
        strongest = strength;
      }
      if (trace) {
        const entries = this.#entries(vertex, counter, multiplicity);
        trace.contenders.push({ vertex, multiplicity, counter, entries, desired, strength });
      }
    }
    return winner;
  }

  /** (25) */
  #desired(vertex: number, counter: number, multiplicity: number): number {
    let losing = 1;
    for (let k = 0; k < multiplicity; k++) losing *= 1 - this.#sequences.entry(vertex, counter + k);
    return 1 - losing;
  }

  #entries(vertex: number, counter: number, multiplicity: number): number[] {
    return range(multiplicity).map((k) => this.#sequences.entry(vertex, counter + k));
  }
}
