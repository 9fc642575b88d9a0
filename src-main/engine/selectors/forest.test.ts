import { expect, test } from 'vitest';
import { range } from '../../../shared/basics/arrays.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { neverWinChance, worstExcess } from '../testing/pairs.ts';
import { FOREST_QUALITY, ForestSelector, playPair } from './forest.ts';

/** Plays the round once for each way in which its coins can fall. */
function branches(before, pair, round, parts = []) {
  const state = [...before];
  let [tossed, chance, untried] = [0, 1, 0];
  const { winner } = playPair(state, round, pair, (_, ends) => {
    if (tossed === parts.length) untried = ends.length;
    const part = parts[tossed++] ?? 0;
    chance *= ends[part] - (ends[part - 1] ?? 0);
    return part;
  });
  if (untried === 0) return chance > 0 ? [{ state, winner, chance }] : [];
  return range(untried).flatMap((part) => branches(before, pair, round, [...parts, part]));
}

const RULE = { start: range(8).map(() => undefined), play: branches };

/** A pair in brackets is not counted. */
function read(text) {
  const words = text.split(' ');
  return {
    pairs: words.map((word) => word.match(/\w/g).map((letter) => letter.charCodeAt(0) - 97)),
    counted: words.reduce((bits, word, round) => bits | (word[0] === '(' ? 0 : 1 << round), 0),
  };
}

test.each([
  ['ab ac', 0.205716135],
  ['ab ab', 0.161432269],
  ['ab ac ad', 0.076794013],
  ['ab ac ab', 0.052506345],
  ['ba ca ba', 0.052506345],
  ['ab ac (ab) ad', 0.102858067],
])('a loses all of %s with chance %f', (text, chance) => {
  const { pairs, counted } = read(text);
  expect(neverWinChance(RULE, pairs, counted)).toBeCloseTo(chance, 9);
});

test.each([
  [4, 5],
  [5, 3],
])('the rule meets Definition 2 on every sequence of %i pairs of %i elements', (length, elements) =>
  expect(worstExcess(RULE, { length, elements, quality: FOREST_QUALITY })).toBeLessThan(1e-12),
);

test('the same enumeration refutes γ = 0.178', () =>
  expect(worstExcess(RULE, { length: 3, elements: 3, quality: 0.178 })).toBeGreaterThan(1e-4));

test('the selector follows the enumerated rule, with the dummy as an element', () => {
  const TRIALS = 50_000;
  const { pairs, counted } = read('ab bb ca (ba) ac');
  const losses = range(TRIALS).filter((seed) => {
    const selector = new ForestSelector(seed, 2);
    return pairs.every((pair, round) => {
      const draws = pair.map((element) => element + DUMMY);
      return selector.select(round, draws) !== DUMMY || !(counted & (1 << round));
    });
  });
  const exact = neverWinChance(RULE, pairs, counted);
  expect(Math.abs(losses.length / TRIALS - exact)).toBeLessThan(4 * Math.sqrt(exact / TRIALS));
});

test('a round keeps at most one arc, and starts from the lead that the arc’s origin stored', () => {
  const selector = new ForestSelector(1, 4);
  const stored = [];
  let inherited = 0;
  for (const round of range(400)) {
    const draws = [round % 4, (round + 1 + ((round * round) % 3)) % 4];
    const trace = { contenders: [], exchange: null };
    selector.select(round, draws, trace);
    const { arcs, before, after } = trace.exchange;
    stored.push({ [draws[0]]: after, [draws[1]]: 0 - after });
    const kept = [0, 1].filter((side) => arcs[side]?.kept);
    expect(kept.length).toBeLessThan(2);
    const leads = kept.map((side) => stored[arcs[side].from][draws[side]] * (1 - 2 * side));
    expect(before).toBeCloseTo(leads[0] ?? 0);
    inherited += kept.length;
  }
  expect(inherited).toBeGreaterThan(300);
});
