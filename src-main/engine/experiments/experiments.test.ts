import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../shared/run/algorithms.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { readSequence } from '../../formats/sequence.ts';
import { f, multiwayAnalysis } from '../analysis/analysis.ts';
import { entryCorrelations } from '../analysis/correlation.ts';
import { bestChoice, certificateMap } from '../analysis/parameter-search.ts';
import { threeRounds } from '../analysis/two-way-limit.ts';
import { generate } from '../generators.ts';
import { runSteps } from '../run.ts';
import { instances, reference } from '../testing/instances.ts';
import { planOf } from './plan.ts';
import { neverWin } from './rounds.ts';
import { resultOf } from './statistics.ts';
import { runTrials } from './trials.ts';
import { entriesOf } from '../analysis/win-distribution.ts';
import { WinSequences } from '../selectors/win-sequence.ts';

function simulate(instance, algorithm, count) {
  const plan = planOf(instance, { ...DEFAULT_SETTINGS, algorithm }, range(instance.offline.length));
  return resultOf(plan, runTrials(plan, { first: 0, count }));
}

test.each(['multiway', 'two-way', 'independent', 'forest'])(
  '%s: the mean is at least P, and y bounds every level',
  (algorithm) => {
    const TRIALS = 4000;
    const property = fc.property(instances(5, 10), (instance) => {
      const { mean, stderr, primal, misses } = simulate(instance, algorithm, TRIALS);
      expect(mean + 4 * stderr).toBeGreaterThanOrEqual(primal);
      for (const { y, observed } of misses.flat())
        expect(observed).toBeLessThan(y + 4 * Math.sqrt((y * (1 - y)) / TRIALS) + 2 / TRIALS);
    });
    fc.assert(property, { seed: 7, numRuns: 40 });
  },
);

test('the triangle on 16 vertices has a mean of about 9', () => {
  const triangle = generate({ family: 'triangular', offline: 16, online: 16, degree: 1, seed: 0 });
  expect(simulate(triangle, 'multiway', 20_000).mean).toBeCloseTo(9, 1);
});

test.each(ALGORITHMS)('%s: a trial’s seed repeats it as a run', (algorithm) => {
  const { instance } = reference('tour');
  const result = simulate(instance, algorithm, 500);
  for (const { seed, value } of [result.worst, result.median, result.best]) {
    expect(
      [...runSteps(instance, { ...DEFAULT_SETTINGS, algorithm, seed })].at(-1).totals.value,
    ).toBe(value);
  }
});

test.each([
  [2, 0.73, 0.50944],
  [3, 0.65, 0.52034],
  [4, 0.59, 0.52798],
  [5, 0.53, 0.53318],
  [6, 0.48, 0.53683],
])('for m = %i the best p is %f', (m, p, gamma) =>
  expect(bestChoice(m)).toMatchObject({ p, gamma: expect.closeTo(gamma, 5) }),
);

test('the map finds the paper’s parameters, though uncertified cells lie higher', () => {
  const { cells, best, tracked } = certificateMap();
  expect(tracked.best).toMatchObject({ m: 24, p: 0.17, gamma: expect.closeTo(0.551303864596, 11) });
  expect(best).toMatchObject({ m: 6, p: 0.48 });
  expect(cells.some(({ gamma }) => gamma > best.gamma)).toBe(true);
});

test('the puzzle reaches γ = 1/3, and never passes it', () => {
  const qualities = range(61).flatMap((second) =>
    range(61).map((third) => threeRounds(second / 60, third / 60).quality),
  );
  expect(Math.max(...qualities)).toBeCloseTo(1 / 3, 14);
});

test('the exact correlations are those of sampled win sequences', () => {
  const sequences = new WinSequences(1, DEFAULT_SETTINGS.p, entriesOf(DEFAULT_SETTINGS));
  const centred = range(300_000).map((index) => sequences.entry(0, index) - 1 / 6);
  const product = (distance) =>
    sum(centred.slice(distance).map((entry, index) => entry * centred[index]));
  entryCorrelations(DEFAULT_SETTINGS, 4).forEach((correlation, index) => {
    expect(correlation).toBeLessThan(0);
    expect(product(index + 1) / product(0)).toBeCloseTo(correlation, 2);
  });
});

test('a gap splits the bound of Definition 3, and a small one only partly splits that of Definition 11', () => {
  const analysis = multiwayAnalysis(DEFAULT_SETTINGS);
  const rate = (text, rounds) => neverWin(readSequence(text, 6), DEFAULT_SETTINGS, 0, rounds);
  const discrete = rate('aabcde\nbbcdef\nabcdef\nabbbbb\naaabcd', [0, 2, 4]);
  expect(discrete).toMatchObject({
    runs: [3, 3],
    bound: expect.closeTo(analysis.F[3] ** 2, 12),
    independent: expect.closeTo((4 * 5 * 3) / 216, 12),
  });

  const continuous = rate('a=0.5 b=0.5\na=0.05\na=1/2', [0, 2]);
  expect(continuous.bound).toBeCloseTo(0.7 * f(analysis, 1) + 0.3 * f(analysis, 0.5) ** 2, 12);
  for (const { mean, stderr, bound } of [discrete, continuous])
    expect(mean).toBeLessThan(bound + 4 * stderr);
});

test.each([
  ['abcdef\nabc', /^Line 2: .* takes 6 elements/],
  ['a=0.7 b=0.7', /^Line 1: .*more than 1/],
  ['abcdef\n\na=1', /^Line 3: .*cannot be mixed/],
  ['a=half', /^Line 1: “a=half”/],
])('the sequence %j is refused', (text, message) =>
  expect(() => readSequence(text, 6)).toThrow(message),
);
