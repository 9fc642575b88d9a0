import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../shared/basics/arrays.ts';
import { entryOf } from '../../../shared/studies/comparison.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { parseOwnJson } from '../../formats/json/own.ts';
import { readSequence } from '../../formats/sequence.ts';
import { semiA } from '../analysis/semi-curves.ts';
import { generate } from '../generators.ts';
import { optimumOf } from '../optimum.ts';
import { instances } from '../testing/instances.ts';
import { planOf } from './plan.ts';
import { neverWin, playRounds } from './rounds.ts';
import { resultOf } from './statistics.ts';
import { runTrials } from './trials.ts';

function simulate(instance, algorithm, count) {
  const plan = planOf(instance, entryOf(algorithm, 1, {}), range(instance.offline.length));
  return resultOf(plan, runTrials(plan, { first: 0, count }));
}

const TRIANGLE = generate({ family: 'triangular', offline: 8, online: 8, degree: 1, seed: 0 });

test('the semi-OCS’s a has its reference values', () => {
  expect([0, 0.5, 1].map((x) => semiA(x))).toEqual(
    [0.593608, 0.356582, 0.140486].map((value) => expect.closeTo(value, 6)),
  );
});

test.each([
  ['balance', 0.593608, expect.closeTo(5.028844, 6)],
  ['ranking', 0.632121, null],
])('%s has its reference values on the unit triangle of 8', (algorithm, gamma, primal) => {
  const result = simulate(TRIANGLE, algorithm, 100_000);
  expect(result).toMatchObject({ gamma: expect.closeTo(gamma, 6), failing: [], primal });
  expect(Math.abs(result.mean - 5.321205)).toBeLessThan(4 * result.stderr);
});

test.each(['balance', 'ranking'])('%s keeps its promise under vertex weights', (algorithm) => {
  const property = fc.property(instances(5, 10), ({ offline, online }) => {
    const weighed = ({ vertex }) => ({ vertex, weight: 3 ** vertex });
    const instance = {
      offline,
      online: online.map(({ label, edges }) => ({ label, edges: edges.map(weighed) })),
    };
    const { gamma, failing, primal, mean, stderr } = simulate(instance, algorithm, 2000);
    expect(failing).toEqual([]);
    expect(mean + 4 * stderr).toBeGreaterThanOrEqual(primal ?? gamma * optimumOf(instance));
  });
  fc.assert(property, { seed: 3, numRuns: 40 });
});

test('edge weights hold balance to 3 of 20 whatever its coins, but not multiway', () => {
  const instance = parseOwnJson(readFileSync('examples/balance-falls.json', 'utf8'));
  const [balance, ranking, multiway] = ['balance', 'ranking', 'multiway'].map((algorithm) =>
    simulate(instance, algorithm, 2000),
  );
  expect([balance.best.value, optimumOf(instance)]).toEqual([3, 20]);
  expect(balance.primal).toBeGreaterThan(balance.gamma * 20);
  expect([balance, ranking, multiway].map(({ failing }) => failing.length)).toEqual([1, 1, 0]);
  expect(multiway.mean).toBeGreaterThan(multiway.primal);
});

test('the forest rule plays typed rounds, under the bound of γ = 0.167', () => {
  const settings = { ...DEFAULT_SETTINGS, algorithm: 'forest' };
  const sequence = readSequence('ab\nac\nab', 2);
  expect(playRounds(sequence, settings).rounds.map(({ exchange }) => exchange.role)).toEqual(
    range(3).map(() => 'inherit'),
  );
  const { mean, stderr, bound } = neverWin(sequence, settings, 0, [0, 1, 2]);
  expect(bound).toBeCloseTo(0.833 ** 2 / 8, 12);
  expect(Math.abs(mean - 0.052506345)).toBeLessThan(4 * stderr);
  expect(simulate(TRIANGLE, 'forest', 2).gamma).toBeCloseTo(0.5128, 4);
});
