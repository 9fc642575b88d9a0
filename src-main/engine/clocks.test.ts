import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';
import { strategyFor } from './algorithms.ts';
import {
  AGE_WORTHS,
  ageAnalysis,
  ageWorth,
  FRESH_AGES,
  losingAges,
  passingAges,
} from './analysis/ages.ts';
import { dot } from './analysis/analysis.ts';
import { Audit } from './audit.ts';
import { planOf } from './experiments/plan.ts';
import { estimateOf } from './experiments/statistics.ts';
import { runTrials } from './experiments/trials.ts';
import { alphaArea } from './matcher/areas.ts';
import { AgeBooks } from './matcher/books/age-books.ts';
import { bandsAfter } from './matcher/levels.ts';
import { agedLevel } from './matcher/one-level.ts';
import { PrimalDualMatcher } from './matcher/primal-dual.ts';
import { runSteps } from './run.ts';
import { referenceInstance } from './testing/instances.ts';

const RUNS = JSON.parse(readFileSync('fixtures/reference/clocks.expected.json', 'utf8'));
const settings = { ...DEFAULT_SETTINGS, algorithm: 'clocks' };
const analysis = ageAnalysis();
const books = new AgeBooks(analysis);
/** Within 1e-5. */
const near = (value) => expect.closeTo(value, -Math.log10(2e-5));

const [LIGHT, LEVEL] = [1, 2];
const counted = (share) => ({ share, weight: LEVEL });
const lighter = (share) => ({ share, weight: LIGHT });
const bandAfter = (history) => bandsAfter(books, history, [LEVEL])[0];

const share = fc.oneof(
  fc.integer({ min: 1, max: 1000 }).map((n) => n / 1000),
  fc.integer({ min: 0, max: 900 }).map((n) => 10 ** (-n / 100)),
);
const histories = fc.array(fc.record({ share, weight: fc.constantFrom(LIGHT, LEVEL) }), {
  minLength: 1,
  maxLength: 25,
  size: 'max',
});

test('Γ and the worth of an age are the authors’', () => {
  expect(analysis.gamma).toBeCloseTo(0.556297869496, 11);
  expect([ageWorth(1), ageWorth(0)]).toEqual(
    [0.442437253, 0.818548317].map((value) => expect.closeTo(value, 8)),
  );
});

test.each([
  [[counted(0.5), counted(0.5)], 0.226341, 0.13368],
  [[counted(0.5), lighter(0.2), counted(0.5)], 0.244573, 0.143209],
  [range(10).map(() => counted(0.1)), 0.262996, 0.156694],
])('history %# leaves the y and α(w) of the reference', (history, y, alpha) => {
  expect(bandAfter(history)).toMatchObject({ y: near(y), alpha: near(alpha) });
});

test.each(RUNS)('$instance agrees with its reference to 1e-5', (expected) => {
  const instance = referenceInstance(expected.instance);
  const steps = [...runSteps(instance, settings)];
  expect(steps).toHaveLength(expected.steps.length);
  steps.forEach(({ beta, totals, changes }, index) => {
    const { p, levels, primal, dual, beta: level, alpha } = expected.steps[index];
    expect([beta, totals.primal, totals.dual]).toEqual([level, primal, dual].map(near));
    expect([totals.failedEdges, totals.failedSteps]).toEqual([0, 0]);
    expect(changes.map(({ vertex }) => instance.offline[vertex])).toEqual(Object.keys(p));
    for (const { vertex, share, bands } of changes) {
      const label = instance.offline[vertex];
      expect([share, alphaArea(bands, analysis.gamma)]).toEqual([p[label], alpha[label]].map(near));
      // By level, because spent bands are merged.
      for (const { upTo, y, alpha } of levels[label]) {
        const band = bands.find((own) => own.upTo >= upTo);
        expect(band).toMatchObject({ y: near(y), alpha: near(alpha) });
      }
    }
  });
});

test('the tables give what the matrices do', () => {
  const property = fc.property(histories, (history) => {
    const exact = history.reduce((ages, { share, weight }) => {
      const step = (weight === LEVEL ? losingAges : passingAges)(share);
      return ages.map((_, to) => sum(ages.map((mass, from) => mass * step[from][to])));
    }, FRESH_AGES);
    const { y, alpha } = bandAfter(history);
    expect(Math.abs(y - sum(exact))).toBeLessThan(1e-7);
    expect(Math.abs(alpha - dot(exact, AGE_WORTHS))).toBeLessThan(1e-7);
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});

test('both cases of Lemma 6.5 hold at every level, with tiny shares too, and α(w) only falls', () => {
  const property = fc.property(histories, (history) => {
    history.forEach(({ share, weight }, index) => {
      const taken = { share, isBelow: weight === LEVEL };
      const { gains, holds, after, ages } = agedLevel(
        analysis,
        history.slice(0, index),
        LEVEL,
        taken,
      );
      expect(holds).toBe(true);
      // A tenth of what the ledger allows for rounding.
      expect(gains.alpha).toBeGreaterThan(-1e-10);
      expect(after.y).toBeGreaterThanOrEqual(0);
      expect(sum(ages.after) / ages.after.length).toBeCloseTo(after.y, 4);
    });
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

test('a loser is older: its density rises with the age, where a fresh one is flat', () => {
  const { before, after } = agedLevel(analysis, [], LEVEL, { share: 0.3, isBelow: true }).ages;
  expect(before).toEqual(before.map(() => near(1)));
  expect(after.at(-1)).toBeGreaterThan(1.2 * after[0]);
});

test('the ledger still fails a Γ that is too high, and a β that is a millionth too low', () => {
  const failures = (gamma) => {
    const { offline, online } = referenceInstance('tour.json');
    const matcher = new PrimalDualMatcher(books, offline.length);
    const audit = new Audit(gamma, offline.length);
    const outcome = { value: 0, optimum: 0 };
    return online.map(({ edges }) => audit.record(edges, matcher.allocate(edges), outcome)).at(-1);
  };
  expect(failures(analysis.gamma)).toMatchObject({ failedEdges: 0, failedSteps: 0 });
  expect(failures(analysis.gamma + 0.1).failedSteps).toBeGreaterThan(0);

  const [{ edges }] = referenceInstance('tour.json').online;
  const step = strategyFor(settings).matcher(4).allocate(edges);
  const underpaid = { ...step, beta: step.beta * (1 - 1e-6) };
  const totals = new Audit(analysis.gamma, 4).record(edges, underpaid, { value: 0, optimum: 0 });
  expect(totals.failedEdges).toBe(3);
});

test.each([
  ['tour.json', 25.1],
  ['first-run.json', 18.564],
])('the mean value on %s is that of the reference', (name, expected) => {
  const plan = planOf(referenceInstance(name), settings, []);
  const { mean, stderr } = estimateOf(runTrials(plan, { first: 0, count: 50_000 }).values);
  expect(Math.abs(mean - expected)).toBeLessThan(4 * stderr + 0.003);
  expect(mean).toBeGreaterThan(plan.primal);
});
