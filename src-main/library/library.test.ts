import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../shared/basics/arrays.ts';
import { ALGORITHMS, COMPETITORS } from '../../shared/run/algorithms.ts';
import { fromRows, instances } from '../engine/testing/instances.ts';
import * as library from './index.ts';
import { instanceJson } from './instances.ts';
import { coin } from './testing/selectors.ts';

const { certify, createMatcher, optimum, readInstance, run, simulate, worstCase } = library;
const TOUR = 'examples/tour.json';
const tour = JSON.parse(readFileSync(TOUR, 'utf8'));
const printed = (...words) =>
  JSON.parse(
    execFileSync(process.execPath, ['bin/ocs-lab.js', ...words, '--json'], { stdio: 'pipe' }),
  );

test('it exports just what is promised', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'certify createMatcher optimum readInstance refute run simulate worstCase',
  );
});

describe('it returns what the command prints', () => {
  test('with the same defaults', () => {
    expect(run(tour)).toStrictEqual(printed('run', TOUR));
    expect(simulate(tour)).toStrictEqual(printed('simulate', TOUR));
    expect(certify()).toStrictEqual(printed('certify'));
  });

  test.each(ALGORITHMS)('run, %s', (algorithm) => {
    expect(run(tour, { algorithm, seed: 7 })).toStrictEqual(
      printed('run', TOUR, '--algorithm', algorithm, '--seed', '7'),
    );
  });

  test.each(['given', 'random'])('simulate, in %s order', (order) => {
    const flags = ['--algorithms', COMPETITORS.join(), '--trials', '900', '--threads', '2'];
    expect(simulate(tour, { algorithms: COMPETITORS, trials: 900, order })).toStrictEqual(
      printed('simulate', TOUR, ...flags, '--order', order),
    );
  });
});

test('changing a result changes no later one', () => {
  certify().conditions[0].holds = false;
  run(tour).failing.push('mine');
  expect(certify().conditions[0].holds).toBe(true);
  expect(run(tour).failing).toEqual([]);
});

test('the optimum is a matching of that value', () => {
  const { value, matching } = optimum(tour);
  expect([value, sum(matching.map(({ weight }) => weight))]).toEqual([27, 27]);
  expect(new Set(matching.map(({ offline }) => offline)).size).toBe(matching.length);
  for (const { offline, online, weight } of matching)
    expect(tour.online.find(({ id }) => id === online).weights[offline]).toBe(weight);
});

test('in random order, P and the value are means over the orders', () => {
  const instance = instanceJson(
    fromRows([
      [1, 1, 1],
      [1, 1, 0],
      [1, 0, 0],
    ]),
  );
  const orders = ['012', '021', '102', '120', '201', '210'].map((order) => ({
    ...instance,
    online: [...order].map((place) => instance.online[place]),
  }));
  const algorithms = ['multiway', 'greedy', 'ranking'];
  const given = orders.map((one) => simulate(one, { algorithms }).results);
  simulate(instance, { algorithms, order: 'random' }).results.forEach((result, index) => {
    const meanOf = (field) => sum(given.map((results) => results[index][field])) / 6;
    expect(Math.abs(result.mean - meanOf('mean'))).toBeLessThan(5 * result.stderr);
    if (result.algorithm === 'ranking') expect(result.primal).toBeNull();
    else expect(Math.abs(result.primal - meanOf('primal'))).toBeLessThan(0.02);
  });
});

describe('a matcher', () => {
  test.each([...ALGORITHMS, coin])('takes the steps of run: %j', (algorithm) => {
    fc.assert(
      fc.property(instances(), fc.nat(), (indexed, seed) => {
        const instance = instanceJson(indexed);
        const matcher = createMatcher(instance.offline, { algorithm, seed });
        run(instance, { algorithm, seed }).steps.forEach(({ optimum, ...step }, arrival) => {
          expect(optimum).toBeGreaterThanOrEqual(step.value * (1 - 1e-9));
          expect(matcher.arrive(instance.online[arrival])).toStrictEqual(step);
        });
      }),
      { numRuns: 15, seed: 1 },
    );
  });

  test.each([
    [{ id: 'x', weights: { a: 1, b: -2 } }, /“x” to “b” must be a number from 0 to .*, not -2/],
    [{ id: 'x', weights: { a: 1, b: NaN } }, /not NaN/],
    [{ id: 'x', weights: { a: Infinity } }, /not Infinity/],
    [{ id: 'x', weights: { a: '3' } }, /not “3”/],
    [{ id: 'x', weights: { a: 1, zed: 1 } }, /“zed”, which is not in "offline"/],
    [{ id: 'x', weights: new Map([['a', 1]]) }, /not a Map/],
    [{ id: 'x', weights: [1, 2] }, /not a list/],
    [{ weights: { a: 1 } }, /id must be .*, not undefined/],
    [null, /not null/],
  ])('refuses %j, and goes on as it was', (bad, message) => {
    const matcher = createMatcher(tour.offline);
    const steps = tour.online.map((arrival) => {
      expect(() => matcher.arrive(bad)).toThrow(message);
      return matcher.arrive(arrival);
    });
    expect(run(tour).steps).toMatchObject(steps);
  });

  test('takes numbers as ids, names that objects have, and weights in any order', () => {
    const offline = [10, 2, '__proto__', 'constructor'];
    const weights = JSON.parse('{"constructor": 1, "__proto__": 1, "2": 1, "10": 1}');
    const step = createMatcher(offline, { algorithm: 'greedy' }).arrive({ id: 0, weights });
    expect(step).toMatchObject({ online: '0', winner: '10' });
    expect(Object.keys(createMatcher(offline).arrive({ id: 0, weights }).p)).toHaveLength(4);
  });
});

test.each([
  [() => run(tour, { m: 25 }), /m cannot be 25/],
  [() => run(tour, { p: '0.4' }), /p cannot be “0.4”/],
  [() => run(tour, { seed: -1 }), /seed cannot be -1/],
  [() => run(tour, { algoritm: 'greedy' }), /no option “algoritm”/],
  [() => run(tour, { algorithm: 'ranking' }), /one of multiway.*, not “ranking”/],
  [() => run(tour, 'greedy'), /must be an object, not “greedy”/],
  [() => run(readInstance('a,x,1')), /"offline" must be a list, not undefined/],
  [() => run({ ...tour, online: [tour.online[0], tour.online[0]] }), /“v1” arrives twice/],
  [() => createMatcher(['a', 'a']), /“a” is listed twice/],
  [() => simulate(tour, { trials: 1.5 }), /trials cannot be 1.5/],
  [() => simulate(tour, { order: 'sorted' }), /order cannot be “sorted”/],
  [() => simulate(tour, { algorithms: [] }), /is empty/],
  [() => simulate(tour, { algorithms: [coin, coin] }), /“coin” is named more than once/],
  [() => certify({ algorithm: 'greedy' }), /not “greedy”/],
  [() => worstCase({ offline: 0, online: 2 }), /offline cannot be 0/],
  [() => readInstance(7), /not 7/],
  [() => readInstance('a,x,1', { format: 'xls' }), /format cannot be “xls”/],
])('bad input is named: %s', (call, message) => expect(call).toThrow(message));

test('a file is read from text or from any view of its bytes', () => {
  const text = 'offline,online,weight\né,x,2\nb,x,-1\n';
  const padded = new TextEncoder().encode(`????${text}`);
  for (const content of [text, padded.subarray(4), padded.buffer.slice(4)]) {
    expect(readInstance(content)).toEqual({
      instance: { offline: ['é', 'b'], online: [{ id: 'x', weights: { é: 2 } }] },
      notices: expect.arrayContaining([expect.stringContaining('1 negative weight')]),
    });
  }
});

describe('the worst case', () => {
  const ratioOf = (instance, settings) => {
    const { primal, optimum } = run(instance, settings);
    return primal / optimum;
  };

  test.each([
    [2, 0.612],
    [3, 0.6089],
    [6, 0.5766],
    [8, 0.5675],
  ])('of size %i is at most the known %f', (size, known) => {
    expect(ratioOf(worstCase({ offline: size, online: size }))).toBeLessThanOrEqual(known);
  });

  test.each([...ALGORITHMS, coin])(
    'is no better than the triangle, nor under Γ: %j',
    (algorithm) => {
      const triangle = instanceJson(
        fromRows([
          [1, 1, 1],
          [1, 1, 0],
          [1, 0, 0],
        ]),
      );
      const ratio = ratioOf(worstCase({ algorithm, offline: 3, online: 3 }), { algorithm });
      expect(ratio).toBeLessThanOrEqual(ratioOf(triangle, { algorithm }) + 1e-9);
      expect(ratio).toBeGreaterThanOrEqual(run(triangle, { algorithm }).gamma - 1e-9);
    },
  );

  test.each([
    [1, 1],
    [2, 5],
    [5, 2],
  ])('has the size asked for, %i × %i, and follows its seed', (offline, online) => {
    const [first, second] = range(2).map(() => worstCase({ offline, online, seed: 3 }));
    expect(run(first).instance).toMatchObject({ offline, online });
    expect(second).toEqual(first);
  });
});

test('a step of the clocks has its race, and a simulation of the flags its D', () => {
  const { steps, standing } = run(tour, { algorithm: 'clocks' });
  expect(standing).toMatch(/claim/);
  for (const { p, race, winner } of steps) {
    expect(race.map(({ id }) => id)).toEqual(Object.keys(p));
    expect(race.toSorted((left, right) => left.clock - right.clock)[0].id).toBe(winner);
  }
  expect(simulate(tour, { algorithms: ['flags'], trials: 10 }).results).toMatchObject([
    {
      primal: null,
      dual: expect.closeTo(24.3984375, 9),
      standing: expect.stringMatching(/memory/),
    },
  ]);
  expect(() => run(tour, { algorithm: 'flags' })).toThrow(/one of/);
});
