import { expect, test } from 'vitest';
import { range } from '../../../shared/basics/arrays.ts';
import { neverWin } from '../experiments/rounds.ts';
import { strengthTables } from '../selectors/tournament.ts';
import { multiwayAnalysis } from './analysis.ts';
import { gapStudy, STREAK } from './gap.ts';

const studyOf = (parameters) =>
  gapStudy(parameters, multiwayAnalysis(parameters), strengthTables(parameters));

test.each([
  [2, 0.73],
  [4, 0.59],
  [6, 0.48],
  [16, 0.24],
])('at m = %i the true chance stays under the bound, whatever the gap', (m, p) => {
  for (const { trueChance, bound, drawn, cut } of studyOf({ m, p }).stops) {
    expect(trueChance).toBeLessThan(bound);
    expect(drawn).toBeLessThanOrEqual(cut + 1e-15);
  }
});

test('a bound that ignored a wide gap would be false', () => {
  const { stops, joined } = studyOf({ m: 6, p: 0.48 });
  expect(stops.at(-1).trueChance).toBeGreaterThan(joined + 0.01);
});

test.each([5, 40])('at stop %i the selector and the matcher agree with the study', (stop) => {
  const settings = { algorithm: 'multiway', m: 6, p: 0.48, seed: 1 };
  const { share: gap, bound, trueChance } = studyOf(settings).stops[stop];
  const rounds = range(2 * STREAK.rounds + 1);
  const vectors = rounds.map((round) => {
    const share = round === STREAK.rounds ? gap : STREAK.share;
    return [
      { vertex: 0, share },
      { vertex: round + 1, share: 1 - share },
    ];
  });
  const elements = range(rounds.length + 1).map(String);
  const counted = rounds.filter((round) => round !== STREAK.rounds);
  const simulated = neverWin({ elements, vectors }, settings, 0, counted);
  expect(simulated.bound).toBeCloseTo(bound, 12);
  expect(Math.abs(simulated.mean - trueChance)).toBeLessThan(3.5 * simulated.stderr);
});
