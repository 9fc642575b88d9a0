import type { Parameters } from '../../../shared/run/algorithms.ts';
import { firstAbove } from '../../../shared/basics/arrays.ts';
import type { Coupling, Slice } from '../../../shared/run/coupling.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { desiredLaws } from '../analysis/desired-distribution.ts';
import { excessOf } from '../analysis/excess.ts';
import { stored } from '../analysis/remembered.ts';
import { couple, winChanceOf } from './coupling.ts';

/** A contender with rank u wins with probability u to this power (Lemma 7.15). */
export const exponentOf = (multiplicity: number, m: number): number =>
  (m - multiplicity) / multiplicity;

/** The strength function of Figure 3 for one multiplicity. */
export class StrengthTable {
  readonly multiplicity: number;
  readonly exponent: number;
  readonly coupling: Coupling;
  /** Midpoints between neighbouring atoms, so that rounding cannot mistake one for the next. */
  readonly #bounds: Float64Array;
  /** By atom. Most atoms are too rare ever to be asked for. */
  readonly #slices: (Slice[] | undefined)[];
  readonly #winChances: (number | undefined)[];

  constructor(coupling: Coupling, multiplicity: number, m: number) {
    const { atoms } = coupling;
    this.multiplicity = multiplicity;
    this.exponent = exponentOf(multiplicity, m);
    this.coupling = coupling;
    this.#bounds = Float64Array.from(atoms, ({ desired }, k) =>
      k + 1 < atoms.length ? (desired + atoms[k + 1].desired) / 2 : Infinity,
    );
    this.#slices = atoms.map(() => undefined);
    this.#winChances = atoms.map(() => undefined);
  }

  /**
   * The chance that a contender is served with, and the one to pass to the methods below. A rounded
   * table was built from rounded entries, so the exact product would pick atoms with the wrong law.
   */
  served(desired: number, entries: readonly number[] | undefined): number {
    const { atoms, rounding } = this.coupling;
    if (!rounding) return desired;
    if (entries?.length !== this.multiplicity) {
      throw new LabError(
        `A contender with ${this.multiplicity} draws needs as many entries: its table is rounded.`,
      );
    }
    let total = 0;
    for (const entry of entries) total += excessOf(entry, rounding.idle);
    return atoms[firstAbove(rounding.tops, total - 1)].desired;
  }

  /** The law of the rank, given the desired chance. */
  slicesOf(desired: number): Slice[] {
    const atom = firstAbove(this.#bounds, desired);
    return this.#slices[atom] ?? this.#gather(atom);
  }

  /** Over the contender's own coin and everything about its rivals. */
  winChance(desired: number): number {
    const atom = firstAbove(this.#bounds, desired);
    return (this.#winChances[atom] ??= winChanceOf(this.slicesOf(desired), this.exponent));
  }

  /** One uniform coin picks the slice and, by what is left of it, the point within. */
  draw(desired: number, coin: number): number {
    const slices = this.slicesOf(desired);
    let index = 0;
    while (index < slices.length - 1 && coin >= slices[index].chance)
      coin -= slices[index++].chance;
    const { chance, shallow, deep } = slices[index];
    const rank = 1 - shallow - (deep - shallow) * Math.min(1, coin / chance);
    return this.multiplicity === 1 ? rank : Math.exp(Math.log(rank) / this.multiplicity);
  }

  #gather(atom: number): Slice[] {
    const slices = this.coupling.blocks.filter(({ from, to }) => from <= atom && atom < to);
    return (this.#slices[atom] = slices);
  }
}

/** Index 0 is multiplicity 1, and the last is m − 1. */
export const couplingsOf = stored('couplings', (parameters): Coupling[] =>
  desiredLaws(parameters).map((law, index) => ({
    ...law,
    blocks: couple(law.atoms, exponentOf(index + 1, parameters.m)),
  })),
);

export function tablesOf(couplings: Coupling[]): StrengthTable[] {
  const m = couplings.length + 1;
  return couplings.map((coupling, index) => new StrengthTable(coupling, index + 1, m));
}

export function strengthTables(parameters: Parameters): StrengthTable[] {
  return tablesOf(couplingsOf(parameters));
}
