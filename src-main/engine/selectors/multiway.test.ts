import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { strategyFor } from '../algorithms.ts';
import { f, term } from '../analysis/analysis.ts';
import { trialSeed } from '../coins.ts';
import { ContinuousSelector, shareBar } from './continuous.ts';

const TRIALS = 60_000;
const strategy = strategyFor(DEFAULT_SETTINGS);
const F = (n) => term(strategy.analysis.F, strategy.analysis.tailRatio, n);
const noise = (rate) => 4 * Math.sqrt((rate * (1 - rate)) / TRIALS);
const rateOf = (event) =>
  range(TRIALS).filter((trial) => event(trialSeed(7, trial))).length / TRIALS;

/** How often element a wins none of the rounds written in capitals. */
function neverWinRate(rounds: string[]) {
  const multisets = rounds.map((round) =>
    [...round.toLowerCase()].map((letter) => letter.charCodeAt(0) - 97),
  );
  return rateOf((seed) => {
    const selector = strategy.selector(seed, 26);
    const wins = multisets.map((draws, round) => selector.select(round, draws) === 0);
    return !wins.some((won, round) => won && rounds[round].includes('A'));
  });
}

test('against fresh rivals the never-win rate is F(n), well below independent draws', () => {
  const rate = neverWinRate(['Abcdef', 'Aghijk', 'Almnop', 'Aqrstu']);
  expect(Math.abs(rate - F(4))).toBeLessThan(noise(F(4)));
  expect(rate).toBeLessThan((5 / 6) ** 4 - 0.04);
});

test.each([
  ['the same rivals', ['Abcdef', 'Abcdef', 'Abcdef'], [3]],
  ['repeats', ['AAbbcc', 'AAAbbb'], [5]],
  ['every multiplicity', ['Abbbbb', 'AAAAbc', 'bAbAcd'], [7]],
  ['five of six', ['AAAAAb'], [5]],
  ['rounds without it', ['AAbcde', 'bbccdd', 'AAbbcc'], [4]],
  ['a gap', ['Abcdef', 'abcdef', 'Abcdef'], [1, 1]],
  ['gaps and repeats', ['AAbbbc', 'Abcdee', 'aabbcc', 'AAAbcd', 'abbbbb', 'Accccc'], [3, 3, 1]],
])('Definition 3 holds with %s', (_, rounds, counts) => {
  const bound = counts.reduce((product, count) => product * F(count), 1);
  expect(neverWinRate(rounds)).toBeLessThan(bound + noise(bound));
});

test('Lemma 5.1: sampling from shares stays within f', () => {
  const shares = [0.3, 0.1, 0.45];
  const bars = shares.map((share) =>
    shareBar(
      [
        { vertex: 0, share },
        { vertex: 1, share: 0.4 },
      ],
      0.6 - share,
    ),
  );
  const rate = rateOf((seed) => {
    const selector = new ContinuousSelector(strategy.selector(seed, 2), seed);
    return bars.every((bar, round) => selector.select(round, bar) !== 0);
  });
  const bound = f(strategy.analysis, sum(shares));
  expect(rate).toBeLessThan(bound + noise(bound));
});

test('the desired chance is (25) of the entries that are shown', () => {
  const selector = new ContinuousSelector(strategy.selector(3, 2), 3);
  const bar = shareBar(
    [
      { vertex: 0, share: 0.5 },
      { vertex: 1, share: 0.3 },
    ],
    0.2,
  );
  for (const { desired, entries } of range(500).flatMap(
    (round) => selector.explain(round, bar).contenders,
  )) {
    expect(desired).toBe(1 - entries.reduce((losing, entry) => losing * (1 - entry), 1));
  }
});
