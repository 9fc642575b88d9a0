import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ALGORITHMS } from '../../shared/run/algorithms.ts';
import { range, sum } from '../../shared/basics/arrays.ts';
import { weightOf } from '../../shared/run/instance.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';
import { DUMMY } from '../../shared/run/step.ts';
import { strategyFor } from './algorithms.ts';
import { alphaArea } from './matcher/areas.ts';
import { mixtureAt } from './matcher/mixture.ts';
import { runSteps } from './run.ts';
import { fromRows, instances, reference } from './testing/instances.ts';

const run = (instance, settings = {}) => [
  ...runSteps(instance, { ...DEFAULT_SETTINGS, ...settings }),
];
const check = (arbitraries, predicate) =>
  fc.assert(fc.property(...arbitraries, predicate), { seed: 2, numRuns: 150 });
const near = (value) => expect.closeTo(value, 9);
const nearAll = (record) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, near(value)]));

test.each(['tour', 'gaps', 'triangle'])('the %s run agrees with its reference to 1e-9', (name) => {
  const { instance, expected } = reference(name);
  const steps = run(instance);
  expect(steps).toHaveLength(expected.steps.length);
  expect(steps.at(-1).totals.optimum).toBe(expected.optimum);
  steps.forEach(({ beta, totals, changes }, index) => {
    const { p, levels, primal, dual, beta: level } = expected.steps[index];
    expect([beta, totals.primal, totals.dual]).toEqual([level, primal, dual].map(near));
    expect(changes).toEqual(
      Object.keys(p).map((label) => ({
        vertex: instance.offline.indexOf(label),
        share: near(p[label]),
        bands: levels[label].map(nearAll),
      })),
    );
  });
});

describe.each(ALGORITHMS)('%s', (algorithm) => {
  const { gamma } = strategyFor({ ...DEFAULT_SETTINGS, algorithm }).guarantee;

  test('keeps every invariant of the proof at every step', () => {
    check([instances()], (instance) => {
      const alphas = instance.offline.map(() => 0);
      const held = instance.offline.map(() => 0);
      const betas = [];
      let before = { primal: 0, dual: 0 };
      for (const { arrival, beta, changes, dummyShare, totals, account, selection } of run(
        instance,
        { algorithm },
      )) {
        const { edges } = instance.online[arrival];
        const slack = 1e-10 * Math.max(1, totals.optimum);
        betas.push(beta);
        for (const { vertex, bands } of changes) {
          expect(alphaArea(bands, gamma)).toBeGreaterThan(alphas[vertex] - slack);
          alphas[vertex] = alphaArea(bands, gamma);
        }
        const room = betas.flatMap((level, j) =>
          instance.online[j].edges.map(
            ({ vertex, weight }) => alphas[vertex] + level - gamma * weight,
          ),
        );
        expect(Math.min(...room)).toBeGreaterThan(-slack);
        expect(totals.primal - before.primal).toBeGreaterThan(totals.dual - before.dual - slack);
        expect(totals.dual).toBeCloseTo(sum(alphas) + sum(betas), 8);
        expect(totals.dual).toBeGreaterThan(gamma * totals.optimum - slack);
        expect(totals).toMatchObject({ failedEdges: 0, failedSteps: 0 });
        expect(sum(changes.map(({ share }) => share)) + dummyShare).toBeCloseTo(1, 14);
        expect(dummyShare).toBeGreaterThanOrEqual(0);

        // Both cases of Lemma 6.5, and (22).
        expect(account.primalGain).toBeGreaterThan(account.alphaBelow + account.betaBelow - slack);
        expect(account.alphaAbove + account.betaAbove).toBeLessThan(slack);
        expect(account.betaBelow + account.betaAbove).toBeCloseTo(beta, 8);
        if (algorithm !== 'greedy') {
          const offers = changes.map(
            ({ vertex, share }) => share * (gamma * weightOf(edges, vertex) - alphas[vertex]),
          );
          expect(sum(offers)).toBeCloseTo(beta, 8);
        }

        const { winner } = selection;
        if (winner !== DUMMY) {
          expect(changes.map(({ vertex }) => vertex)).toContain(winner);
          held[winner] = Math.max(held[winner], weightOf(edges, winner));
        }
        expect(totals.value).toBeCloseTo(sum(held), 8);
        before = totals;
      }
    });
  });

  test('an edit to one arrival leaves the steps before it as they were', () => {
    check([instances(), fc.nat(), fc.nat()], (instance, cut, seed) => {
      const kept = cut % (instance.online.length + 1);
      const online = [
        ...instance.online.slice(0, kept),
        { label: 'new', edges: [{ vertex: 0, weight: 9 }] },
      ];
      const edited = run({ offline: [...instance.offline, 'extra'], online }, { algorithm, seed });
      expect(edited.slice(0, kept)).toEqual(run(instance, { algorithm, seed }).slice(0, kept));
    });
  });
});

test('neither the scale of the weights nor the seed changes the shares', () => {
  const sharesOf = (steps) =>
    steps.map(({ changes }) => changes.map(({ vertex, share }) => ({ vertex, share })));
  check([instances(), fc.constantFrom(1e9, 1e-9, 1e90, 1e-200)], (instance, factor) => {
    const online = instance.online.map(({ label, edges }) => ({
      label,
      edges: edges.map(({ vertex, weight }) => ({ vertex, weight: weight * factor })),
    }));
    const expected = sharesOf(run(instance)).map((shares) => shares.map(nearAll));
    expect(sharesOf(run({ ...instance, online }, { seed: 99 }))).toEqual(expected);
  });
});

test('the fixed-size bands equal Remark 3’s lists', () => {
  const { analysis } = strategyFor(DEFAULT_SETTINGS);
  check([instances(3)], (instance) => {
    const histories = instance.offline.map(() => []);
    for (const { arrival, changes } of run(instance)) {
      for (const { vertex, share, bands } of changes) {
        histories[vertex].push({ share, weight: weightOf(instance.online[arrival].edges, vertex) });
        for (const { upTo, y, alpha } of bands) {
          const parts = mixtureAt(analysis, histories[vertex], upTo);
          expect(sum(parts.map((part) => part.y))).toBeCloseTo(y, 13);
          expect(sum(parts.map((part) => part.alpha))).toBeCloseTo(alpha, 13);
          expect(sum(parts.map((part) => part.chance))).toBeCloseTo(1, 13);
        }
      }
    }
  });
});

test('the triangle on 16 vertices holds greedy to half', () => {
  const triangle = fromRows(range(16).map((j) => range(16).map((i) => (i < 16 - j ? 1 : 0))));
  expect(run(triangle).at(-1).totals).toMatchObject({
    primal: expect.closeTo(8.845218, 6),
    dual: near(16 * 0.536833592949),
  });
  expect(run(triangle, { algorithm: 'greedy' }).at(-1).totals.value).toBe(8);
});

test.each([
  [
    'weights 400 orders of magnitude apart',
    [
      [1e100, 1e-300],
      [1e-300, 1e-300],
      [6e99, 1e-300],
      [1e100, 1],
    ],
  ],
  ['offers that underflow', range(1500).map(() => [1, 1])],
])('stays sound with %s', (_, rows) => {
  const steps = run(fromRows(rows));
  expect(steps.at(-1).totals).toMatchObject({ failedEdges: 0, failedSteps: 0 });
  for (const { changes, dummyShare } of steps) {
    expect(sum(changes.map(({ share }) => share)) + dummyShare).toBeCloseTo(1, 12);
  }
});
