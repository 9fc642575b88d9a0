import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { strengthLaw } from '../selectors/strength-law.ts';
import { strengthTables } from '../selectors/tournament.ts';
import { rollRound } from './rolls.ts';

const p = 0.48;
const tables = strengthTables({ m: 6, p });
const entrant = (multiplicity, atom) => ({
  multiplicity,
  desired: tables[multiplicity - 1].coupling.atoms[atom].desired,
});

test('every contender wins as often as it desires, even when the desires add up to more than 1', () => {
  const entrants = [entrant(3, 9), entrant(2, 5), entrant(1, 3)];
  expect(sum(entrants.map(({ desired }) => desired))).toBeGreaterThan(1.5);
  const batches = range(40).map((batch) => rollRound(tables, { p, seed: 1, batch, entrants }));

  entrants.forEach(({ desired }, place) => {
    const { chance, stderr } = batches[0][place];
    const means = batches.map((rates) => rates[place].mean);
    expect(chance).toBeGreaterThan(desired - 1e-12);
    expect(Math.abs(sum(means) / 40 - chance)).toBeLessThan((4 * stderr) / Math.sqrt(40));
    const spread = Math.sqrt(sum(means.map((mean) => (mean - chance) ** 2)) / 40);
    expect(spread / stderr).toBeCloseTo(1, 0);
  });
});

test('the law that is drawn is the law that strengths are drawn from', () => {
  const coins = range(20_000).map((k) => (k + 0.5) / 20_000);
  for (const table of tables) {
    for (const atom of [0, 2, 7, table.coupling.atoms.length - 1]) {
      const { desired } = table.coupling.atoms[atom];
      const { bins, winChance } = strengthLaw(table, desired);
      const drawn = bins.map(() => ({ chance: 0, winning: 0 }));
      for (const coin of coins) {
        const strength = table.draw(desired, coin);
        const bin = drawn[Math.min(bins.length - 1, Math.floor(strength * bins.length))];
        bin.chance += 1 / coins.length;
        bin.winning += strength ** (6 - table.multiplicity) / coins.length;
      }
      bins.forEach(({ chance, winning }, bin) => {
        expect(chance).toBeCloseTo(drawn[bin].chance, 2);
        expect(winning).toBeCloseTo(drawn[bin].winning, 2);
      });
      expect(sum(bins.map(({ chance }) => chance))).toBeCloseTo(1, 10);
      expect(sum(bins.map(({ winning }) => winning))).toBeCloseTo(winChance, 10);
    }
  }
});
