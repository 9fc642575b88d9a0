import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { fromRows } from '../../engine/testing/instances.ts';
import { parseOwnJson } from '../../formats/json/own.ts';
import { recordRun } from '../frames/record-run.ts';
import { runLosses } from './losses.ts';
import { readTrace } from './trace.ts';

function lossesOf(instance, settings) {
  const trace = readTrace(recordRun(instance, { ...DEFAULT_SETTINGS, ...settings }));
  const [{ lost, usual, otherSeeds }] = runLosses(trace, {}).accounts;
  const all = sum(Object.values(lost).map(({ weight }) => weight));
  return { all, usual: sum(Object.values(usual)), otherSeeds };
}

/** The losses of those of thirty seeds that have any. */
function losingSeeds(rows) {
  const losing = range(30)
    .map((seed) => lossesOf(fromRows(rows), { seed }))
    .filter(({ all }) => all > 0);
  expect(losing.length).toBeGreaterThan(0);
  return losing;
}

test('missing a small share is no bad luck', () => {
  // The first vertex is the optimal partner of the first arrival, and has a fifth of it.
  const wide = [1.01, 1, 1, 1, 1];
  for (const { all, usual } of losingSeeds([wide])) expect([all, usual]).toEqual([1.01, 1.01]);
});

test('missing a large share is', () => {
  for (const { all, usual } of losingSeeds([[1.3, 1]])) expect([all, usual]).toEqual([1.3, 0]);
});

test('only the weight that most seeds fall short by is usual', () => {
  // The first vertex nearly always ends with 1, and seldom with its optimal 2.01.
  const rows = [
    [2.01, 2, 2, 2, 2],
    [1, 0, 0, 0, 0],
  ].concat(range(4).map((at) => range(5).map((vertex) => (vertex === at + 1 ? 2 : 0))));
  for (const { all, usual } of losingSeeds(rows)) {
    expect(usual).toBeCloseTo(1.01, 9);
    expect(all).toBeGreaterThanOrEqual(usual);
  }
});

test('a loss that no coins can avoid is never luck', () => {
  const instance = parseOwnJson(readFileSync('examples/balance-falls.json', 'utf8'));
  const { all, usual, otherSeeds } = lossesOf(instance, { algorithm: 'balance' });
  expect(otherSeeds.mean).toBeCloseTo(3, 9);
  expect(usual).toBe(all);
  expect(
    lossesOf(
      fromRows([
        [1, 1],
        [1, 0],
      ]),
      { algorithm: 'greedy' },
    ),
  ).toEqual({ all: 1, usual: 1, otherSeeds: null });
});
