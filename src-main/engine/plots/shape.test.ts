import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { f, multiwayAnalysis } from '../analysis/analysis.ts';
import { shapePlots } from './shape.ts';
import { tosses } from './tosses.ts';

const PAPER = { m: 6, p: 0.48 };
const analysis = multiwayAnalysis(PAPER);
const { splitting, inherits } = shapePlots(analysis, range(60));

test('finer shares lose more often, from F(m) up towards f(1)', () => {
  const chances = splitting.map(([, chance]) => chance);
  expect(chances[0]).toBeCloseTo(analysis.F[6], 12);
  expect(chances).toEqual(chances.toSorted());
  expect(f(analysis, 1) - chances.at(-1)).toBeGreaterThan(0);
  expect(f(analysis, 1) - chances.at(-1)).toBeLessThan(0.005);
});

test('the rate at which f falls is m times the losers’ mean fraction', () => {
  for (const { x, masses } of inherits.losers) {
    const rate = Math.log(f(analysis, x - 1e-5) / f(analysis, x + 1e-5)) / 2e-5;
    expect(6 * sum(masses.map(([n, mass]) => mass * inherits.fractions[n][1]))).toBeCloseTo(
      rate,
      6,
    );
  }
});

test.each([1, 2, 8])(
  'with seed %i, the selector’s loser wins next more often than a coin’s',
  (seed) => {
    const { fair, selector } = tosses(PAPER, seed);
    const turns = (winners) =>
      [...winners].filter((one, index) => index > 0 && one !== winners[index - 1]).length /
      (winners.length - 1);
    expect(turns(fair)).toBeCloseTo(0.5, 1);
    expect(turns(selector)).toBeGreaterThan(0.54);
    expect(selector.replaceAll('0', '').length / selector.length).toBeCloseTo(0.5, 1);
  },
);
