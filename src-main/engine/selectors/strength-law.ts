import { range, sum } from '../../../shared/basics/arrays.ts';
import type { Entrant, StrengthLaw } from '../../../shared/frames/rounds.ts';
import { winChanceOf } from './coupling.ts';
import type { StrengthTable } from './tournament.ts';

const BINS = 100;

/** Where a contender's strength may fall, given its desired chance, and how often it then wins. */
export function strengthLaw(table: StrengthTable, desired: number): StrengthLaw {
  const depthOf = (edge: number): number => 1 - (edge / BINS) ** table.multiplicity;
  const bins = range(BINS).map((bin) => {
    const [top, bottom] = [depthOf(bin + 1), depthOf(bin)];
    const parts = table.slicesOf(desired).flatMap((slice) => {
      // A slice can be too thin to have a width. It then lies in one bin, whole.
      if (slice.shallow >= top && slice.deep < bottom) return [slice];
      const [shallow, deep] = [Math.max(top, slice.shallow), Math.min(bottom, slice.deep)];
      const chance = (slice.chance * (deep - shallow)) / (slice.deep - slice.shallow);
      return shallow < deep ? [{ chance, shallow, deep }] : [];
    });
    const chance = sum(parts.map((part) => part.chance));
    const losing = 1 - winChanceOf(parts, table.exponent);
    return { chance, winning: Math.max(0, chance - losing) };
  });
  return { bins, winChance: table.winChance(desired) };
}

export function strengthLaws(
  tables: StrengthTable[],
  { entrants }: { entrants: Entrant[] },
): StrengthLaw[] {
  return entrants.map(({ multiplicity, desired, entries }) => {
    const table = tables[multiplicity - 1];
    return strengthLaw(table, table.served(desired, entries));
  });
}
