import { expect, test } from 'vitest';
import { greatest, range, sum } from '../../../shared/basics/arrays.ts';
import { Coins, PURPOSE } from '../coins.ts';
import { rollRound } from '../experiments/rolls.ts';
import { MultiwaySelector } from '../selectors/multiway.ts';
import { strengthLaws } from '../selectors/strength-law.ts';
import { strengthTables } from '../selectors/tournament.ts';
import { WinSequences } from '../selectors/win-sequence.ts';
import { certify, failingNames } from './certificate.ts';
import { desiredLaws } from './desired-distribution.ts';
import { roundedLosses } from './rounded-losses.ts';
import { chargeMasses, entriesOf, SCORE_CAP } from './win-distribution.ts';

const parameters = { m: 24, p: 0.17 };
const { p } = parameters;
const tables = strengthTables(parameters);
const { idle, fired } = entriesOf(parameters);
const desiredOf = (entries) => 1 - entries.reduce((losing, entry) => losing * (1 - entry), 1);

/** Every way that `count` entries can go, from every charge. */
function everyPath(count) {
  let paths = range(SCORE_CAP + 1).map((from) => ({ from, to: from, chance: 1, entries: [] }));
  while (paths[0].entries.length < count) {
    paths = paths.flatMap(({ from, to, chance, entries }) => [
      { from, to: 0, chance: chance * p, entries: [...entries, fired[to]] },
      {
        from,
        to: Math.min(to + 1, SCORE_CAP),
        chance: chance * (1 - p),
        entries: [...entries, idle],
      },
    ]);
  }
  return paths;
}

test('tables are rounded only past m = 12, and there only past five draws', () => {
  const isRounded = (m) => desiredLaws({ m, p: 0.99 }).map((law) => 'rounding' in law);
  expect(isRounded(12)).not.toContain(true);
  expect(isRounded(13)).toEqual(range(12).map((index) => index >= 5));
});

test.each([6, 10])('%i entries pick each atom with its mass, and never a lower chance', (count) => {
  const table = tables[count - 1];
  const start = chargeMasses(p);
  const masses = new Map();
  const shortfalls = everyPath(count).map(({ from, chance, entries }) => {
    const served = table.served(desiredOf(entries), entries);
    masses.set(served, (masses.get(served) ?? 0) + start[from] * chance);
    return desiredOf(entries) - served;
  });
  expect(greatest(shortfalls)).toBeLessThan(1e-15);
  expect(masses.size).toBe(table.coupling.atoms.length);
  for (const { desired, mass } of table.coupling.atoms) {
    expect(masses.get(desired) / mass).toBeCloseTo(1, 10);
  }
});

test('raising an entry never lowers the chance that is served', () => {
  const falls = everyPath(6).flatMap(({ entries }) =>
    [0, 7, SCORE_CAP].map((charge) => {
      const raised = [Math.max(entries[0], fired[charge]), ...entries.slice(1)];
      return tables[5].served(0, entries) - tables[5].served(0, raised);
    }),
  );
  expect(greatest(falls)).toBe(0);
});

test('the chances of losing from charge to charge are those of listing every path', () => {
  const table = tables[7];
  const { atoms, rounding } = table.coupling;
  const losses = rounding.tops.map((top, k) => ({
    top,
    loss: 1 - table.winChance(atoms[k].desired),
  }));
  const transfer = roundedLosses(parameters)(8, losses);
  for (const { from, to, chance, entries } of everyPath(8)) {
    transfer[from][to] -= chance * (1 - table.winChance(table.served(0, entries)));
  }
  expect(greatest(transfer.flat().map(Math.abs))).toBeLessThan(1e-13);
});

test('the selector, the laws and the rolls all read a table by the rounded entries', () => {
  const selector = new MultiwaySelector(tables, new WinSequences(1, p, { idle, fired }), 1, 2);
  const coins = new Coins(1, PURPOSE.tournament);
  const draws = range(24).map((slot) => Number(slot >= 12));
  for (const round of range(10)) {
    const trace = { contenders: [], exchange: null };
    selector.select(round, draws, trace);
    const entrants = trace.contenders;
    const laws = strengthLaws(tables, { entrants });
    const rates = rollRound(tables, { p, seed: 1, batch: 1, entrants });
    entrants.forEach(({ desired, entries, strength }, place) => {
      const served = tables[11].served(desired, entries);
      expect(desired).toBe(desiredOf(entries));
      expect(strength).toBe(tables[11].draw(served, coins.uniform(round, 12 * place)));
      expect(laws[place].winChance).toBe(tables[11].winChance(served));
      expect(Math.abs(rates[place].mean - laws[place].winChance)).toBeLessThan(
        4.5 * rates[place].stderr,
      );
    });
  }
});

test('every rounded law has mass 1', () => {
  for (const { coupling } of tables) {
    expect(sum(coupling.atoms.map(({ mass }) => mass))).toBeCloseTo(1, 13);
  }
});

test('a high p gets finer tables, and is refused by (26) where those fail too', () => {
  expect(certify({ m: 24, p: 0.7 }).hasTournament).toBe(true);
  const { hasTournament, conditions } = certify({ m: 24, p: 0.9 });
  expect(hasTournament).toBe(false);
  expect(failingNames(conditions)).toContain('(26) at r = 9');
});
