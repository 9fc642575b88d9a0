import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
// The built one, since the test runner's way of importing slows its millions of rounds.
import { refute } from '../../dist/library/index.js';
import { range, sum } from '../../shared/basics/arrays.ts';
import { TWO_WAY_QUALITY } from '../engine/analysis/analysis.ts';
import { readSequence } from '../formats/sequence.ts';
import { certify, createMatcher, run, simulate } from './index.ts';
import { coin, ofQuality } from './testing/selectors.ts';

const tour = JSON.parse(readFileSync('examples/tour.json', 'utf8'));
const failing = (selector) =>
  certify({ algorithm: selector }).conditions.flatMap(({ name, holds }) => (holds ? [] : name));

/** Multiway's own F, with its geometric tail. */
function multiwayClaim(settings) {
  const { m, F } = certify(settings);
  return { ...coin, m, F: (k) => F[k] ?? F[10] * (F[10] / F[9]) ** (k - 10) };
}

describe('its certificate', () => {
  test.each([0, 0.05, 1 / 3, 1])('has Theorem 2’s Γ at γ = %f, as a claim', (quality) => {
    expect(certify({ algorithm: { ...coin, F: ofQuality(quality) } })).toMatchObject({
      gamma: expect.closeTo((3 + 2 * quality) / (6 + 3 * quality), 12),
      certified: true,
      standing: expect.stringContaining('only claimed'),
    });
  });

  test('agrees with ours on our F', () => {
    expect(certify({ algorithm: multiwayClaim({}) }).gamma).toBeCloseTo(0.536833592949, 11);
    expect(failing(multiwayClaim({}))).toEqual([]);
    expect(failing(multiwayClaim({ m: 7, p: 0.44 }))).toEqual(['(14)']);
  });

  test('sums (9) for an F with no geometric tail, and the books still balance', () => {
    const F = (k) => 2 ** (-k - (k * (k - 1)) / 20);
    const { gamma, primal, dual, optimum } = run(tour, { algorithm: { ...coin, F } });
    expect(gamma).toBeCloseTo(1 - sum(range(100).map((n) => (2 ** n / 3 ** (n + 1)) * F(n))), 11);
    expect(primal).toBeGreaterThanOrEqual(dual - 1e-8);
    expect(dual).toBeGreaterThanOrEqual(gamma * optimum - 1e-8);
  });

  test.each([
    [(k) => 1 / (k + 1), 'F is log-concave'],
    [(k) => Math.exp(-(k ** 2) / 10), 'F is convex'],
    [() => 1, 'F tends to 0'],
    [(k) => (k === 100 ? 0.1 : 2 ** -k), '(11) bounds the tail of F'],
  ])('names what %s breaks', (F, name) => {
    expect(failing({ ...coin, F })).toContain(name);
    expect(run(tour, { algorithm: { ...coin, F } }).certified).toBe(false);
  });
});

describe('under the matcher', () => {
  test('it gets the shares of any selector with its F, and sees the step’s draws', () => {
    const seen = [];
    const create = () => (draws) => (seen.push([...draws]), draws.pop());
    const mine = run(tour, { algorithm: { ...coin, F: ofQuality(TWO_WAY_QUALITY), create } });
    const ours = run(tour, { algorithm: 'two-way' });
    expect(mine).toMatchObject({ algorithm: 'coin', m: 2, primal: expect.closeTo(ours.primal, 9) });
    expect(mine.standing).toMatch(/only claimed/);
    expect(seen).toEqual(ours.steps.map(({ draws }) => draws));
    expect(mine.steps.map(({ winner }) => winner)).toEqual(seen.map((draws) => draws[1]));
  });

  test('it is simulated beside ours, and a trial’s seed repeats it', () => {
    const [mine, ours] = simulate(tour, { algorithms: [coin, 'multiway'], trials: 2000 }).results;
    expect(ours).toEqual(simulate(tour, { algorithms: ['multiway'], trials: 2000 }).results[0]);
    expect(mine.mean).toBeGreaterThan(mine.primal);
    expect(mine.worst.value).toBeLessThan(mine.best.value);
    expect(run(tour, { algorithm: coin, seed: mine.worst.seed }).value).toBe(mine.worst.value);
  });

  test('a round in which it fails leaves the matcher as it was', () => {
    let fails = false;
    const create = (random) => (draws) => {
      const winner = coin.create(random)(draws);
      return fails ? 'nobody' : winner;
    };
    const matcher = createMatcher(tour.offline, { algorithm: { ...coin, create } });
    const steps = tour.online.map((arrival) => {
      fails = true;
      expect(() => matcher.arrive(arrival)).toThrow(
        /returned “nobody” in round \d, which was not drawn/,
      );
      fails = false;
      return matcher.arrive(arrival);
    });
    expect(run(tour, { algorithm: coin }).steps).toMatchObject(steps);
  });
});

test.each([
  [{ name: '' }, /name must be/],
  [{ m: 2.5 }, /m must be a whole number from 2 to 24, not 2.5/],
  [{ F: [1, 0.5] }, /F must be a function, not a list/],
  [{ F: (k) => 2 ** -k * 0.9 ** (k - 1) }, /F\(0\) must be 1, not 1.11/],
  [{ F: (k) => [1, 0.5][k] }, /F\(2\) must be a number from 0 to 1, not undefined/],
  [{ F: () => JSON.parse('{') }, /threw in F\(0\)/],
  [{ create: () => JSON.parse('{') }, /threw in create/],
  [{ create: () => 'a' }, /what create returns must be a function, not “a”/],
  [{ create: () => () => JSON.parse('{') }, /“coin” threw in round 1: .*JSON/],
  [{ create: () => () => 0 }, /returned 0 in round 1, which was not drawn/],
  [{ create: () => async (draws) => draws[0] }, /returned a Promise/],
])('a broken selector gets a plain error: %o', (broken, message) => {
  const algorithm = { ...coin, ...broken };
  expect(() => run(tour, { algorithm })).toThrow(message);
  expect(() => simulate(tour, { algorithms: [algorithm] })).toThrow(message);
  expect(() => refute(algorithm)).toThrow(message);
});

describe('refute', { timeout: 180_000 }, () => {
  const hasGap = ({ rounds, element, counted }) =>
    rounds
      .split('\n')
      .some(
        (round, at) => round.includes(element) && at + 1 > counted[0] && !counted.includes(at + 1),
      );

  test.each(['multiway', 'two-way', 'forest', 'independent', coin])(
    'finds nothing against %j',
    (honest) => {
      expect(refute(honest)).toBeNull();
    },
  );

  test('says so of an algorithm with no F', () => {
    expect(() => refute('greedy')).toThrow(/no selector with an F/);
  });

  test('catches a fair coin that claims γ = 0.05, in text that the Selector view reads', () => {
    const F = ofQuality(0.05);
    const { rounds, counted, observed, bound } = refute({ ...coin, F });
    expect(readSequence(rounds, 2).multisets).toHaveLength(counted.length);
    expect(bound).toBe(F(counted.length));
    expect(observed).toBeCloseTo(2 ** -counted.length, 2);
  });

  test('catches a uniform pick that claims multiway’s F', () => {
    const create = (random) => (draws) => draws[Math.floor(random() * 6)];
    const { rounds, observed, bound } = refute({ ...multiwayClaim({}), create });
    expect(readSequence(rounds, 6).multisets.length).toBeGreaterThan(1);
    expect(observed).toBeGreaterThan(bound);
  });

  test('catches a selector that is sound on streaks and not across a gap', () => {
    // When a pair comes again at once, its winner changes. So every other round goes the same way.
    const create = (random) => {
      let last = {};
      return (draws) => {
        const pair = draws.toSorted().join();
        const winner =
          pair === last.pair
            ? (draws.find((draw) => draw !== last.winner) ?? draws[0])
            : coin.create(random)(draws);
        last = { pair, winner };
        return winner;
      };
    };
    const found = refute({ ...coin, create });
    expect(hasGap(found)).toBe(true);
    expect(found.observed).toBeGreaterThan(1.9 * found.bound);
  });

  test('catches the faint fault across gaps of a selector that probes flags', () => {
    const part = (k, extra) => 2 ** (-k - Math.min(k, Math.ceil((k + extra) / 2)));
    const create = (random) => {
      const flags = new Map();
      return (draws) => {
        if (draws[0] === draws[1]) return draws[0];
        const side = random() < 0.5 ? 0 : 1;
        const flag = flags.get(draws[side]) ?? random() < 0.5;
        flags.set(draws[side], !flag);
        return draws[flag ? side : 1 - side];
      };
    };
    expect(hasGap(refute({ ...coin, F: (k) => part(k, 2) + k * part(k, 3), create }))).toBe(true);
  });
});
