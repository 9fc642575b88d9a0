import { expect, test } from 'vitest';
import { range } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { TWO_WAY_QUALITY } from '../analysis/analysis.ts';
import { neverWin } from '../experiments/rounds.ts';
import { neverWinChance, worstExcess } from '../testing/pairs.ts';
import { exchangeTags, SEND_CHANCE, TwoWaySelector } from './two-way.ts';

const elements = 4;
const TOSSES = [true, false].flatMap((sends) =>
  [0, 1].flatMap((pick) =>
    [0, 1].map((side) => ({
      sends,
      pick,
      side,
      chance: (sends ? SEND_CHANCE : 1 - SEND_CHANCE) / 4,
    })),
  ),
);

const RULE = {
  start: range(elements).map(() => 'blank'),
  play: (before, pair) =>
    TOSSES.map((toss) => {
      const tags = [...before];
      const { pick, exchange } = exchangeTags([tags[pair[0]], tags[pair[1]]], toss);
      [tags[pair[0]], tags[pair[1]]] = exchange.after;
      return { state: tags, winner: pair[pick], chance: toss.chance };
    }),
};

test('the rule meets Definition 2 exactly on every sequence of up to five pairs, {i, i} included', () => {
  expect(worstExcess(RULE, { length: 5, elements, quality: TWO_WAY_QUALITY })).toBeLessThan(1e-12);
});

test('the same enumeration refutes a higher γ', () => {
  expect(worstExcess(RULE, { length: 4, elements, quality: 0.2 })).toBeGreaterThan(0.001);
});

test('the selector follows the enumerated rule', () => {
  const multisets = [
    [0, 1],
    [0, 0],
    [0, 2],
    [1, 2],
    [0, 1],
  ];
  const exact = neverWinChance(RULE, multisets, 0b10101);
  const { mean, stderr } = neverWin(
    { elements: ['a', 'b', 'c'], multisets },
    { ...DEFAULT_SETTINGS, algorithm: 'two-way' },
    0,
    [0, 2, 4],
  );
  expect(Math.abs(mean - exact)).toBeLessThan(4 * stderr);
  expect(new TwoWaySelector(1, 3).select(0, [2, 2])).toBe(2);
});
