import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALGORITHMS, defaultParameters } from '../../../shared/run/algorithms.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { weightOf } from '../../../shared/run/instance.ts';
import { causesOf, whyLost } from '../../../shared/frames/loss-words.ts';
import { CAUSES } from '../../../shared/frames/overview.ts';
import { phasesOf, positionAt } from '../../../shared/run/position.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { generate } from '../../engine/generators.ts';
import { optimumOf } from '../../engine/optimum.ts';
import { fromRows, instances } from '../../engine/testing/instances.ts';
import { frameAt } from '../frames/frame.ts';
import { recordRun } from '../frames/record-run.ts';
import { runLosses } from './losses.ts';
import { runMap } from './map.ts';
import { matchingPage } from './matching.ts';
import { search } from './search.ts';
import { nextEvent, runTimeline } from './timeline.ts';
import { readTrace } from './trace.ts';

const record = (instance, algorithm = 'multiway', seed = 1) =>
  recordRun(instance, { ...DEFAULT_SETTINGS, algorithm, seed });
const PAGE = { sort: 'loss', isDescending: true, pinned: [], first: 0, rows: 200 };
const MAP = { order: 'instance', pinned: [], rows: 60, columns: 160 };
const SEEDED = { seed: 14, numRuns: 40 };

test.each(ALGORITHMS)('%s: the losses lead from an optimal matching to the value', (algorithm) => {
  const seen = new Set();
  fc.assert(
    fc.property(instances(), fc.nat(99), (instance, seed) => {
      const run = record(instance, algorithm, seed);
      const trace = readTrace(run);
      const { rows } = matchingPage(trace, PAGE);
      const [{ optimum, value, lost, madeUp }] = runLosses(trace, {}).accounts;

      const optimal = rows.flatMap(({ optimal, vertex }) =>
        optimal ? { ...optimal, vertex } : [],
      );
      expect(new Set(optimal.map(({ arrival }) => arrival)).size).toBe(optimal.length);
      const weights = optimal.map((edge) => weightOf(run.arrival(edge.arrival).edges, edge.vertex));
      expect(sum(weights)).toBeCloseTo(optimumOf(instance), 6);
      const allLost = sum(CAUSES.map((cause) => lost[cause].weight));
      expect(optimum - allLost + madeUp.weight).toBeCloseTo(value, 6);
      expect(rows.map(({ loss }) => loss)).toEqual(
        rows.map(({ loss }) => loss).sort((a, b) => b - a),
      );

      for (const { vertex, held, optimal, loss, miss } of rows) {
        expect(held).toEqual(run.heldBefore(vertex, instance.online.length));
        expect(miss !== null).toBe(loss > 0);
        if (!miss) continue;
        const { shares, selection } = run.summary(optimal.arrival);
        expect(miss.share).toBe(shares.find((one) => one.vertex === vertex)?.share ?? 0);
        expect(miss.cause === 'no-share').toBe(miss.share === 0);
        if (phasesOf(algorithm).includes('sample'))
          expect(miss.cause === 'not-picked').toBe(selection.draws.includes(vertex));
        expect(miss.winner).toBe(instance.offline[selection.winner] ?? null);
        seen.add(miss.cause);
      }
    }),
    SEEDED,
  );
  expect(seen.size).toBeGreaterThan(0);
  expect(causesOf(algorithm)).toEqual(expect.arrayContaining([...seen]));
});

test('the map and the jumps have the resets and disposals that the Step view shows', () => {
  let events = 0;
  fc.assert(
    fc.property(instances(), (instance) => {
      const run = record(instance);
      const trace = readTrace(run);
      const steps = instance.online.map(
        (_, arrival) => frameAt(run, { arrival, phase: 'match' }).step,
      );
      const expected = steps.flatMap(({ neighbours, winner }, column) =>
        neighbours
          .filter(({ share }) => share > 0)
          .map(({ vertex, share, resetChance, heldBefore }) => ({
            row: vertex,
            column,
            share,
            wins: Number(vertex === winner),
            disposals: Number(vertex === winner && heldBefore !== null),
            resets: Number(resetChance > 0),
          })),
      );
      expect(runMap(trace, MAP).panels[0].cells.filter(({ share }) => share > 0)).toMatchObject(
        expected.toSorted((one, other) => one.row - other.row),
      );

      for (const event of ['reset', 'disposal']) {
        const arrivals = [
          ...new Set(expected.filter((one) => one[`${event}s`]).map((one) => one.column)),
        ];
        let tick = 0;
        // One more than there are, to see it start again.
        for (const arrival of [...arrivals, arrivals[0]]) {
          ({ tick } = nextEvent(trace, { event, tick }));
          expect(tick === null ? undefined : positionAt(tick, 'multiway').arrival).toBe(arrival);
        }
        expect(sum(runTimeline(trace).bins.map((bin) => bin[`${event}s`]))).toBe(arrivals.length);
        events += arrivals.length;
      }

      const parts = steps.map(({ surplus, account }) => 1 - surplus / account.primalGain);
      const { tightest } = runTimeline(trace);
      if (tightest) expect(tightest.part).toBeCloseTo(parts[tightest.arrival], 9);
    }),
    SEEDED,
  );
  expect(events).toBeGreaterThan(50);
});

test('the tightest step is the one with the least of its ΔP to spare', () => {
  // The sliver to spare shrinks with the shares, and the third arrival is split three ways.
  const rows = [
    [1, 0, 0, 0, 0],
    [0, 0, 0, 0, 0],
    [0, 1, 1, 1, 0],
    [0, 0, 0, 0, 1],
  ];
  const trace = readTrace(record(fromRows(rows)));
  expect(runTimeline(trace).tightest.label).toBe('v3');
  expect(nextEvent(trace, { event: 'tightest', tick: 0 })).toEqual({ tick: 18, vertex: null });
  expect(runTimeline(trace).lowest.label).toBe('v1');
});

test('only the paper’s books have resets', () => {
  const withResets = ALGORITHMS.filter((algorithm) => {
    const settings = { algorithm, seed: 1, ...defaultParameters('multiway') };
    return readTrace(recordRun(fromRows([[1]]), settings)).lighterName === 'reset';
  });
  expect(withResets).toEqual(['multiway', 'two-way', 'forest']);
});

test('a tie between matchings is no loss', () => {
  for (const seed of range(12)) {
    const trace = readTrace(record(fromRows([[1, 1, 1]]), 'independent', seed));
    expect(matchingPage(trace, PAGE).rows.map(({ loss }) => loss)).toEqual([0, 0, 0]);
  }
});

test.each([
  [
    [
      [2, 2],
      [1, 0],
    ],
    'It went to u0, which kept it.',
  ],
  [
    [
      [2, 2],
      [3, 0],
    ],
    'It went to u0, which disposed of it later.',
  ],
])('a loss says what became of the optimal partner', (rows, fate) => {
  const [row] = matchingPage(readTrace(record(fromRows(rows), 'greedy')), PAGE).rows;
  expect(row).toMatchObject({ label: 'u1', held: null, optimal: { label: 'v1' }, loss: 2 });
  expect(whyLost(row, 'greedy')).toBe(`Another vertex gained at least as much from v1. ${fate}`);
});

test('a coarse map sums what a fine one shows, and zooms to the vertices of one arrival', () => {
  const run = record(generate({ family: 'random', offline: 50, online: 150, degree: 4, seed: 3 }));
  const trace = readTrace(run);
  const fine = runMap(trace, MAP);
  const coarse = runMap(trace, { ...MAP, order: 'loss', pinned: [7], rows: 6, columns: 7 });
  expect([coarse.rows.length, coarse.columns.length]).toEqual([6, 7]);
  expect(coarse.rows[0]).toMatchObject({ vertex: 7, vertices: 1, isPinned: true });
  for (const key of ['share', 'wins', 'disposals', 'resets', 'optimal', 'lost']) {
    const [all, binned] = [fine, coarse].map(({ panels }) =>
      sum(panels[0].cells.map((cell) => cell[key])),
    );
    expect(all).toBeGreaterThan(0);
    expect(binned).toBeCloseTo(all, 8);
  }

  const one = runMap(trace, { ...MAP, rows: 20, window: { from: 2, to: 3, top: 0, bottom: 50 } });
  const neighbours = run.arrival(2).edges.map(({ vertex }) => vertex);
  expect(one.columns).toEqual([{ from: 2, to: 3, label: run.arrival(2).label }]);
  expect(neighbours).toEqual(expect.arrayContaining(one.rows.map(({ vertex }) => vertex)));
  expect(sum(one.panels[0].cells.map(({ share }) => share))).toBeCloseTo(1, 9);

  const beyond = runMap(trace, { ...MAP, window: { from: 900, to: 910, top: 70, bottom: 75 } });
  expect(beyond.window).toEqual({ from: 140, to: 150, top: 45, bottom: 50 });
});

test('the table sorts both ways, turns pages, and keeps a pinned vertex in sight', () => {
  const trace = readTrace(
    record(
      fromRows([
        [2, 0, 0],
        [0, 3, 0],
        [0, 0, 1],
      ]),
      'greedy',
    ),
  );
  const labels = (wanted, part = 'rows') =>
    matchingPage(trace, { ...PAGE, ...wanted })[part].map(({ label }) => label);
  expect(labels({ sort: 'held' })).toEqual(['u1', 'u0', 'u2']);
  expect(labels({ sort: 'optimal', isDescending: false })).toEqual(['u2', 'u0', 'u1']);
  expect(labels({ sort: 'vertex', isDescending: false, first: 9, rows: 2 })).toEqual(['u1', 'u2']);
  expect(labels({ sort: 'held', rows: 1, pinned: [1, 2, 99] }, 'pinned')).toEqual(['u2']);
});

test('search ignores case and accents, puts whole names first, and takes a number', () => {
  const instance = {
    ...fromRows([
      [1, 1, 1, 1],
      [1, 0, 0, 0],
    ]),
    offline: ['Le café', 'Cafés', 'CAFE', '%'],
  };
  const trace = readTrace(record(instance));
  const found = (text, side) => search(trace, { text })[side].matches.map(({ label }) => label);
  expect(found(' café', 'vertices')).toEqual(['CAFE', 'Cafés', 'Le café']);
  expect(found('%', 'vertices')).toEqual(['%']);
  expect(found('#2', 'arrivals')).toEqual(['v2']);
  expect(found('#3', 'arrivals')).toEqual([]);
});
