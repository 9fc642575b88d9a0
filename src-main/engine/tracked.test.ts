import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../shared/basics/arrays.ts';
import { COMPETITORS } from '../../shared/run/algorithms.ts';
import { weightOf } from '../../shared/run/instance.ts';
import { strategyFor } from './algorithms.ts';
import { trackedAnalysis } from './analysis/tracked.ts';
import { planOf } from './experiments/plan.ts';
import { alphaArea } from './matcher/areas.ts';
import { chargedLevel } from './matcher/one-level.ts';
import { beyondPlots } from './plots/beyond.ts';
import { runSteps } from './run.ts';
import { instances, reference } from './testing/instances.ts';

const near = (value) => expect.closeTo(value, 9);
const RUNS = JSON.parse(readFileSync('fixtures/reference/tracked.expected.json', 'utf8'));

test.each(RUNS)('$instance at m = $m agrees with its reference to 1e-9', (expected) => {
  const { instance } = reference(expected.instance.replace('.json', ''));
  const settings = { algorithm: 'tracked', m: expected.m, p: expected.p, seed: 1 };
  const { guarantee } = strategyFor(settings);
  expect(guarantee).toEqual({ gamma: near(expected.gamma), failing: [] });

  const steps = [...runSteps(instance, settings)];
  expect(steps).toHaveLength(expected.steps.length);
  steps.forEach(({ beta, totals, changes }, index) => {
    const { p, levels, primal, dual, beta: level, alpha } = expected.steps[index];
    expect([beta, totals.primal, totals.dual]).toEqual([level, primal, dual].map(near));
    expect(changes).toEqual(
      Object.keys(p).map((label) => ({
        vertex: instance.offline.indexOf(label),
        share: near(p[label]),
        bands: levels[label].map(({ upTo, y, alpha }) => ({
          upTo,
          y: near(y),
          alpha: near(alpha),
        })),
      })),
    );
    for (const { vertex, bands } of changes)
      expect(alphaArea(bands, guarantee.gamma)).toEqual(near(alpha[instance.offline[vertex]]));
  });
});

test('at m = 24 every level of every step pays its way, and is drawn as it is stored', () => {
  const settings = { algorithm: 'tracked', m: 24, p: 0.17, seed: 1 };
  const analysis = trackedAnalysis(settings);
  const property = fc.property(instances(3), (instance) => {
    const histories = instance.offline.map(() => []);
    for (const { arrival, changes } of runSteps(instance, settings)) {
      for (const { vertex, share, bands } of changes) {
        const weight = weightOf(instance.online[arrival].edges, vertex);
        for (const { upTo, y, alpha } of bands) {
          const taken = { share, isBelow: upTo <= weight };
          const { after, holds, charge } = chargedLevel(analysis, histories[vertex], upTo, taken);
          expect(after).toEqual({ y: near(y), alpha: near(alpha) });
          expect(holds).toBe(true);
          expect(sum(charge.after)).toEqual(near(y));
          expect(charge.luck.after).toBeGreaterThanOrEqual(charge.luck.withResets - 1e-12);
        }
        histories[vertex].push({ share, weight });
      }
    }
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test('the mean value is at least P on an instance with gaps', () => {
  const { instance } = reference('gaps');
  const ends = range(4000).map(
    (seed) => [...runSteps(instance, { algorithm: 'tracked', m: 24, p: 0.17, seed })].at(-1).totals,
  );
  expect(sum(ends.map(({ value }) => value)) / ends.length).toBeGreaterThan(ends[0].primal);
});

test('the lesson’s figures show what its words say', () => {
  const { ladder, limit, states, tails, gap, worth, gamma } = beyondPlots();
  const ratios = ladder.map(({ ratio }) => ratio);
  expect(ratios).toEqual(ratios.toSorted((left, right) => left - right));
  expect([ratios[0], ratios.at(-1)]).toEqual([0.5, limit]);
  const { instance } = reference('triangle');
  const runs = ladder.filter(({ run }) => run);
  expect(new Set(runs.map(({ run }) => run.algorithm))).toEqual(
    new Set(COMPETITORS.filter((algorithm) => algorithm !== 'independent')),
  );
  for (const { run, ratio } of runs) {
    const { guarantee } = planOf(instance, { ...run, seed: 1 }, []);
    expect(guarantee).toEqual({ gamma: near(ratio), failing: [] });
  }

  expect(states.filter(([room, cost]) => cost < 0 || cost > room)).toEqual([]);
  expect(tails.loser.filter(([k, tail]) => tail < tails.fresh[k][1] - 1e-12)).toEqual([]);
  expect(gap.cost.filter(([, cost], index) => cost > gap.refund[index][1])).toEqual([]);
  expect(gap.resetCost[8][1]).toBeGreaterThan(gap.refund[8][1]);
  expect(worth.at(-1)[1]).toBeGreaterThan(gamma);
});
