import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';
import { flagAlpha, flagBound, flagLoss, FLAGS_GAMMA } from './analysis/flag-counts.ts';
import { shortlisted } from './experiments/flags.ts';
import { planOf } from './experiments/plan.ts';
import { neverWin, playRounds } from './experiments/rounds.ts';
import { resultOf } from './experiments/statistics.ts';
import { runTrials } from './experiments/trials.ts';
import { optimumOf } from './optimum.ts';
import { sideThatWins } from './selectors/flags.ts';
import { fromRows, instances, referenceInstance } from './testing/instances.ts';

const RUNS = JSON.parse(readFileSync('fixtures/reference/flags.expected.json', 'utf8'));
const settings = { ...DEFAULT_SETTINGS, algorithm: 'flags' };

/** Each round's winner, for every way in which the first flags and the probes can fall. */
function everyOutcome(pairs) {
  const elements = [...new Set(pairs.flat())];
  return range(2 ** (elements.length + pairs.length)).map((coins) => {
    let flags = coins >> pairs.length;
    return pairs.map((pair, round) => {
      if (pair[0] === pair[1]) return pair[0];
      const side = (coins >> round) & 1;
      const flag = 1 << elements.indexOf(pair[side]);
      flags ^= flag;
      return pair[sideThatWins(side, (flags & flag) === 0)];
    });
  });
}

function exactMean({ offline, online }) {
  const { arrivals } = shortlisted(online, offline.length);
  const outcomes = everyOutcome(arrivals.map(({ edges }) => edges.map(({ vertex }) => vertex)));
  const valueOf = (winners) => {
    const held = new Map();
    winners.forEach((winner, round) => {
      const { weight } = arrivals[round].edges.find(({ vertex }) => vertex === winner);
      held.set(winner, Math.max(weight, held.get(winner) ?? 0));
    });
    return sum([...held.values()]);
  };
  return sum(outcomes.map(valueOf)) / outcomes.length;
}

test('p, Γ and A are those of the analysis', () => {
  expect(range(7).map(flagLoss)).toEqual([1, 1 / 2, 3 / 16, 1 / 16, 3 / 128, 3 / 256, 1 / 256]);
  expect(FLAGS_GAMMA).toBeCloseTo(0.5193835704, 9);
  expect([0, 1, 2].map((count) => flagAlpha(count) / 2)).toEqual([
    expect.closeTo(0, 14),
    expect.closeTo(0.1202, 4),
    expect.closeTo(0.2066, 4),
  ]);
});

test.each(RUNS)('$instance has the pairs, D and mean of its reference', (expected) => {
  const instance = referenceInstance(expected.instance);
  const plan = planOf(instance, settings, []);
  const labelsOf = ({ edges }) => edges.map(({ vertex }) => instance.offline[vertex]);
  expect(plan.arrivals.map(labelsOf)).toEqual(expected.pairs);
  expect(exactMean(instance)).toBeCloseTo(expected.mean, 9);

  const result = resultOf(plan, runTrials(plan, { first: 0, count: 40_000 }));
  expect(result).toMatchObject({
    primal: null,
    dual: expect.closeTo(expected.dual, 8),
    failing: [],
  });
  expect(Math.abs(result.mean - expected.mean)).toBeLessThan(4 * result.stderr);
});

/** Every sequence of this many pairs on at most `most` elements, up to their names. 0 is in the first. */
function sequences(length, most, sofar = [[0, 1]]) {
  if (sofar.length === length) return [sofar];
  const used = Math.max(...sofar.flat()) + 1;
  const names = range(Math.min(most, used + 2));
  return names.flatMap((second) =>
    range(second)
      .filter((first) => second <= used || first === used)
      .flatMap((first) => sequences(length, most, [...sofar, [first, second]])),
  );
}

test.each([
  [6, 3],
  [5, 4],
  [4, 5],
])('on every %i pairs of %i elements, no set of rounds is lost past its bound', (length, most) => {
  let closest = Infinity;
  for (const pairs of sequences(length, most)) {
    const outcomes = everyOutcome(pairs);
    for (const element of new Set(pairs.flat())) {
      const own = range(length).filter((round) => pairs[round].includes(element));
      const wins = new Array(2 ** own.length).fill(0);
      for (const winners of outcomes)
        wins[own.reduce((set, round, k) => set | (Number(winners[round] === element) << k), 0)]++;

      for (let counted = 1; counted < wins.length; counted++) {
        const lost = sum(wins.filter((_, won) => (won & counted) === 0)) / outcomes.length;
        const streaks = counted.toString(2).split(/0+/).filter(Boolean).reverse();
        closest = Math.min(closest, flagBound(streaks.map(({ length }) => length)) - lost);
      }
    }
  }
  expect(closest).toBe(0);
});

test('the exact mean is at least D, and D is at least Γ · OPT', () => {
  const property = fc.property(instances(3, 6), (instance) => {
    const { dual } = shortlisted(instance.online, instance.offline.length);
    expect(exactMean(instance)).toBeGreaterThanOrEqual(dual * (1 - 1e-12));
    expect(dual).toBeGreaterThanOrEqual(FLAGS_GAMMA * optimumOf(instance) * (1 - 1e-12));
  });
  fc.assert(property, { seed: 6, numRuns: 200 });
});

test('D keeps its bound on weights that rise for ever', () => {
  const instance = fromRows(range(1500).map((k) => [1.01 ** k]));
  const { dual } = shortlisted(instance.online, 1);
  expect(dual / optimumOf(instance)).toBeGreaterThanOrEqual(FLAGS_GAMMA);
  expect(dual / optimumOf(instance)).toBeLessThanOrEqual(1);
});

test('in random order, D is the mean over the orders', () => {
  const instance = fromRows([
    [1, 1],
    [1, 0],
  ]);
  const duals = [instance.online, instance.online.toReversed()].map(
    (arrivals) => shortlisted(arrivals, 2).dual,
  );
  const plan = planOf(instance, settings, [], { order: 'random' });
  const { primal, dual } = resultOf(plan, runTrials(plan, { first: 0, count: 4000 }));
  expect(primal).toBeNull();
  expect(Math.abs(dual - sum(duals) / 2)).toBeLessThan(0.05 * Math.abs(duals[0] - duals[1]));
});

test('played alone, a round reads the flag that the last one left', () => {
  const multisets = range(30).map((round) => [0, 1 + (round % 2)]);
  const { rounds } = playRounds({ elements: [...'abc'], multisets }, settings);
  const flags = new Map();
  for (const { draws, exchange, winner } of rounds) {
    const { side, before } = exchange;
    draws.forEach((vertex, own) => {
      expect(before[own]).toBe(flags.get(vertex) ?? before[own]);
      flags.set(vertex, before[own] !== (own === side));
    });
    expect(winner).toBe(draws[before[side] ? side : 1 - side]);
  }
});

test('played alone, it loses as often as the enumeration says, and takes no shares', () => {
  const multisets = [1, 2, 1, 3].map((rival) => [0, rival]);
  const outcomes = everyOutcome(multisets);
  const lost = outcomes.filter((winners) => [0, 1, 3].every((round) => winners[round] !== 0));
  const rate = neverWin({ elements: [...'abcd'], multisets }, settings, 0, [0, 1, 3]);
  expect(Math.abs(rate.mean - lost.length / outcomes.length)).toBeLessThan(4 * rate.stderr);
  expect(rate).toMatchObject({ runs: [2, 1], bound: expect.closeTo(1 / 16 + 0.2066, 4) });

  const vectors = [[{ vertex: 0, share: 0.5 }]];
  expect(() => playRounds({ elements: ['a'], vectors }, settings)).toThrow(/takes pairs/);
});
