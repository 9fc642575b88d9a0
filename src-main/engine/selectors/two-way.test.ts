import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/settings.ts';
import { TWO_WAY_QUALITY } from '../analysis/analysis.ts';
import { neverWin } from '../experiments/rounds.ts';
import { exchangeTags, SEND_CHANCE, TwoWaySelector } from './two-way.ts';

const ELEMENTS = 4;
const PAIRS = range(ELEMENTS).flatMap((first) =>
  range(ELEMENTS - first).map((step) => [first, first + step]),
);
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

/** A state is everyone's tags and, as bits, the rounds that element 0 has won. */
const START = [{ tags: range(ELEMENTS).map(() => 'blank'), wins: 0, chance: 1 }];

function advance(states, pair, round) {
  const next = new Map();
  for (const state of states) {
    for (const toss of TOSSES) {
      const tags = [...state.tags];
      let winner = pair[0];
      if (pair[0] !== pair[1]) {
        const { pick, exchange } = exchangeTags([tags[pair[0]], tags[pair[1]]], toss);
        [tags[pair[0]], tags[pair[1]]] = exchange.after;
        winner = pair[pick];
      }
      const wins = state.wins | (winner === 0 ? 1 << round : 0);
      const key = `${tags} ${wins}`;
      next.set(key, {
        tags,
        wins,
        chance: (next.get(key)?.chance ?? 0) + state.chance * toss.chance,
      });
    }
  }
  return [...next.values()];
}

const neverWinChance = (states, counted) =>
  sum(states.map(({ wins, chance }) => (wins & counted ? 0 : chance)));

/** Definition 2, for the rounds in the bits of `counted`. */
function bound(sequence, counted, quality) {
  const runs = [0];
  sequence.forEach((pair, round) => {
    const count = pair.filter((element) => element === 0).length;
    if (counted & (1 << round)) runs[runs.length - 1] += count;
    else if (count > 0) runs.push(0);
  });
  return runs.reduce(
    (product, run) => product * 2 ** -run * (1 - quality) ** Math.max(0, run - 1),
    1,
  );
}

/** The most by which any sequence and set of rounds passes the bound. The other elements are alike, so they enter in order. */
function worstExcess(length, quality, sequence = [], states = START) {
  const excesses = range(1 << sequence.length).map(
    (counted) => neverWinChance(states, counted) - bound(sequence, counted, quality),
  );
  if (sequence.length < length) {
    const newest = Math.max(0, ...sequence.flat());
    for (const pair of PAIRS.filter(
      ([first, second]) => first <= newest + 1 && second <= Math.max(newest, first) + 1,
    )) {
      excesses.push(
        worstExcess(length, quality, [...sequence, pair], advance(states, pair, sequence.length)),
      );
    }
  }
  return Math.max(...excesses);
}

test('the rule meets Definition 2 exactly on every sequence of up to five pairs, {i, i} included', () => {
  expect(worstExcess(5, TWO_WAY_QUALITY)).toBeLessThan(1e-12);
});

test('the same enumeration refutes a higher γ', () => {
  expect(worstExcess(4, 0.2)).toBeGreaterThan(0.001);
});

test('the selector follows the enumerated rule', () => {
  const multisets = [
    [0, 1],
    [0, 0],
    [0, 2],
    [1, 2],
    [0, 1],
  ];
  const exact = neverWinChance(multisets.reduce(advance, START), 0b10101);
  const { mean, stderr } = neverWin(
    { elements: ['a', 'b', 'c'], multisets },
    { ...DEFAULT_SETTINGS, algorithm: 'two-way' },
    0,
    [0, 2, 4],
  );
  expect(Math.abs(mean - exact)).toBeLessThan(4 * stderr);
  expect(new TwoWaySelector(1, 3).select(0, [2, 2])).toBe(2);
});
