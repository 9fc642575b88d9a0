import { firstAbove } from '../../../shared/arrays.ts';
import type { Parameters } from '../../../shared/settings.ts';
import { type Atom, desiredDistributions } from '../analysis/desired-distribution.ts';
import { couple, type Slice } from './coupling.ts';

export interface StrengthTable {
  multiplicity: number;
  /** A contender with quantile u wins with probability u^exponent (Lemma 7.15). */
  exponent: number;
  atoms: Atom[];
  /** For each atom, the law of its quantile. */
  slices: Slice[][];
  /** Midpoints between neighbouring atoms, so that rounding cannot mistake one for the next. */
  bounds: Float64Array;
}

/** The strength functions of Figure 3; index 0 is multiplicity 1. */
export function strengthTables(parameters: Parameters): StrengthTable[] {
  return desiredDistributions(parameters).map((atoms, index) => {
    const multiplicity = index + 1;
    const exponent = (parameters.m - multiplicity) / multiplicity;
    const bounds = Float64Array.from(atoms, ({ desired }, k) =>
      k + 1 < atoms.length ? (desired + atoms[k + 1].desired) / 2 : Infinity,
    );
    return { multiplicity, exponent, atoms, slices: couple(atoms, exponent), bounds };
  });
}

/** One uniform coin picks the slice and, by what is left of it, the point within. */
export function drawStrength(table: StrengthTable, desired: number, coin: number): number {
  const slices = table.slices[firstAbove(table.bounds, desired)];
  let index = 0;
  while (index < slices.length - 1 && coin >= slices[index].chance) coin -= slices[index++].chance;
  const { chance, shallow, deep } = slices[index];
  const quantile = 1 - shallow - (deep - shallow) * Math.min(1, coin / chance);
  return table.multiplicity === 1 ? quantile : Math.exp(Math.log(quantile) / table.multiplicity);
}
