import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../shared/run/algorithms.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { runSteps } from '../run.ts';
import { fromRows, instances } from '../testing/instances.ts';
import { gameOf, tryArrival } from './board.ts';
import { adviceFor, weightScale } from './hint.ts';
import { strategyFor } from '../algorithms.ts';
import { averageInTrap, drawInTrap, linkInTrap, openingFacts, springTrap } from './trap.ts';

const lastStep = (instance, settings = DEFAULT_SETTINGS) =>
  [...runSteps(instance, settings)].at(-1);

function ratioOf(rows) {
  const { primal, optimum } = lastStep(fromRows(rows)).totals;
  return primal / optimum;
}

function gameAfter(instance, settings = DEFAULT_SETTINGS) {
  const steps = [...runSteps(instance, settings)];
  const reader = {
    header: () => ({ ...strategyFor(settings), counts: { offline: instance.offline.length } }),
    arrival: (arrival) => instance.online[arrival],
    totalsBefore: () => steps.at(-1)?.totals ?? { primal: 0 },
    intakesBefore: (vertex) =>
      steps.flatMap(({ arrival, changes }) =>
        changes
          .filter((change) => change.vertex === vertex)
          .map(({ share }) => ({
            share,
            weight: instance.online[arrival].edges.find((edge) => edge.vertex === vertex).weight,
          })),
      ),
  };
  return gameOf(reader, steps.length, range(instance.offline.length));
}

const hintAfter = (rows) =>
  adviceFor(gameAfter(fromRows(rows)), {
    played: rows.length,
    scale: weightScale(Math.max(...rows.flat())),
    plan: [],
  });

test('either choice is trapped at half', () => {
  for (const choice of [0, 1])
    expect(springTrap(choice)).toMatchObject({ partners: [choice, null], matched: 1, optimum: 2 });
});

test('fair draws average 3/4 in the least trap, and fall towards half as it grows', () => {
  expect(averageInTrap(1)).toBe(3 / 4);
  const plays = range(4000).map((seed) => drawInTrap(4, seed));
  const mean = sum(plays.map(({ matched, optimum }) => matched / optimum)) / plays.length;
  expect(Math.abs(mean - averageInTrap(4))).toBeLessThan(0.006);
  expect(averageInTrap(1000)).toBeGreaterThan(0.5);
  expect(averageInTrap(1000)).toBeLessThan(0.505);
});

test.each(ALGORITHMS)('a preview is what the run then does: %s', (algorithm) => {
  const settings = { ...DEFAULT_SETTINGS, algorithm };
  fc.assert(
    fc.property(instances(), (instance) => {
      const last = lastStep(instance, settings);
      fc.pre(last?.totals.optimum > 0);
      const { board } = gameAfter({ ...instance, online: instance.online.slice(0, -1) }, settings);
      const weights = instance.offline.map(() => 0);
      for (const { vertex, weight } of instance.online.at(-1).edges) weights[vertex] = weight;
      const { shares, ratios } = tryArrival(board, weights);
      const { primal, optimum } = last.totals;
      const greedy = lastStep(instance, { ...settings, algorithm: 'greedy' }).totals.value;
      expect(ratios.primal).toBeCloseTo(primal / optimum, 9);
      expect(ratios.greedy).toBeCloseTo(greedy / optimum, 9);
      expect(shares.filter(({ share }) => share > 0)).toEqual(
        last.changes.map(({ vertex, share }) => ({ vertex, share })),
      );
    }),
  );
});

test('a hint does as much harm as any arrival of small whole weights', () => {
  const row = fc.array(fc.integer({ min: 0, max: 2 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), (later) => {
      const rows = [[2, 1, 0], ...later];
      const rivals = range(125).map((n) => [n % 5, Math.floor(n / 5) % 5, Math.floor(n / 25)]);
      const lowest = Math.min(...rivals.map((rival) => ratioOf([...rows, rival])));
      fc.pre(lowest < ratioOf(rows) - 1e-6);
      const advice = hintAfter(rows);
      expect(advice.ratio).toBeCloseTo(ratioOf([...rows, ...advice.rows]), 9);
      expect(advice.ratio).toBeLessThanOrEqual(lowest + 1e-8);
    }),
    { numRuns: 25, seed: 1 },
  );
});

test('where one arrival does little, the hint lays bait that later ones use', () => {
  const rows = [
    [1, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ];
  const bait = hintAfter(rows);
  expect(bait.kind).toBe('bait');
  expect(ratioOf([...rows, ...bait.rows])).toBeLessThan(ratioOf(rows) - 0.01);
});

test('with one vertex and one edge, there is no hint to give', () => {
  expect(hintAfter([[1]]).kind).toBe('none');
});

test('linked plays are matchings, average what the game says, and beat fair draws in its trap', () => {
  const plays = range(300).map((seed) => linkInTrap(4, seed));
  for (const { partners, matched } of plays)
    expect(new Set(partners.filter((partner) => partner !== null)).size).toBe(matched);
  const { linkedAverage } = openingFacts();
  const mean = sum(plays.map(({ matched }) => matched)) / 300 / 8;
  expect(Math.abs(mean - linkedAverage)).toBeLessThan(0.02);
  expect(linkedAverage).toBeGreaterThan(averageInTrap(4) + 0.05);
});
