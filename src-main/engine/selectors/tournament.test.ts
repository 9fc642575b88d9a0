import { describe, expect, test } from 'vitest';
import { greatest, range, sum } from '../../../shared/basics/arrays.ts';
import { winChanceOf } from './coupling.ts';
import { strengthTables } from './tournament.ts';

const lawsOf = (parameters) =>
  strengthTables(parameters).map((table) => ({
    atoms: table.coupling.atoms,
    slices: table.coupling.atoms.map(({ desired }) => table.slicesOf(desired)),
    exponent: table.exponent,
  }));

/** Pr(1 − u ≤ depth) */
function chanceWithin(slices, depth) {
  const part = ({ shallow, deep }) =>
    depth >= deep ? 1 : Math.max(0, depth - shallow) / (deep - shallow || 1);
  return sum(slices.map((slice) => slice.chance * part(slice)));
}

/** Every law is linear between these depths, so checking at them checks everywhere. */
const cellEdges = ({ slices }) => [...new Set(slices.flat().flatMap((s) => [s.shallow, s.deep]))];

describe.each([
  [6, 0.48],
  [2, 0.73],
  [3, 0.65],
  [4, 0.59],
  [5, 0.53],
  [6, 0.05],
  [6, 0.9],
  [13, 0.28],
  [24, 0.17],
])('m = %i, p = %f', (m, p) => {
  const tables = lawsOf({ m, p });

  test('u is uniform overall, and rises stochastically with the desired probability', () => {
    for (const table of tables) {
      for (const depth of cellEdges(table)) {
        const within = table.slices.map((slices) => chanceWithin(slices, depth));
        expect(sum(within.map((chance, k) => chance * table.atoms[k].mass))).toBeCloseTo(depth, 12);
        expect(greatest(within.slice(1).map((chance, k) => within[k] - chance))).toBeLessThan(
          1e-12,
        );
      }
    }
  });

  test('every value wins at least as often as it desires', () => {
    for (const { atoms, slices, exponent } of tables) {
      const shortfalls = atoms.map(({ desired }, k) => desired - winChanceOf(slices[k], exponent));
      // The deeper trees of a large m lose one more digit, on values of mass near 1e-7.
      expect(greatest(shortfalls)).toBeLessThan(m > 12 ? 1e-11 : 1e-12);
    }
  });
});

test.each([
  [6, 0.11],
  [8, 0.15],
  [11, 0.99],
])('at m = %i, p = %f rounding costs a round less than 1e-12', (m, p) => {
  for (const { atoms, slices, exponent } of lawsOf({ m, p })) {
    const lost = atoms.map(
      ({ desired, mass }, k) => mass * Math.max(0, desired - winChanceOf(slices[k], exponent)),
    );
    expect(sum(lost)).toBeLessThan(1e-12);
  }
});

const paperTables = lawsOf({ m: 6, p: 0.48 });

test('the tables have the known numbers of values', () => {
  expect(paperTables.map(({ atoms }) => atoms.length)).toEqual([32, 63, 124, 214, 362]);
});

test.each([
  [2, 0.017, 0.2165],
  [3, 0.02, 0.3065],
])(
  'the same check catches the obvious tournament at multiplicity %i',
  (multiplicity, shortfall, at) => {
    const { atoms, exponent } = paperTables[multiplicity - 1];
    let deep = 1;
    const [worst] = atoms
      .filter(({ mass }) => mass > 1e-6)
      .map(({ desired, mass }) => {
        const ownCell = { chance: 1, deep, shallow: (deep -= mass) };
        return { desired, short: desired - winChanceOf([ownCell], exponent) };
      })
      .sort((left, right) => right.short - left.short);
    expect(worst.short).toBeCloseTo(shortfall, 3);
    expect(worst.desired).toBeCloseTo(at, 4);
  },
);

test('drawn strengths win as the table says', () => {
  const coins = range(20_000).map((k) => (k + 0.5) / 20_000);
  for (const table of strengthTables({ m: 6, p: 0.48 })) {
    for (const { desired } of table.coupling.atoms.slice(0, 10)) {
      const wins = coins.map((coin) => table.draw(desired, coin) ** (6 - table.multiplicity));
      expect(sum(wins) / coins.length).toBeCloseTo(table.winChance(desired), 3);
    }
  }
});
