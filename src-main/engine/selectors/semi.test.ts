import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { shareBar } from './continuous.ts';
import { semiChances, SemiSelector } from './semi.ts';
import { semiF as f } from '../analysis/semi-curves.ts';

const barOf = (shares) =>
  shareBar(
    shares.map((share, vertex) => ({ vertex, share })).filter(({ share }) => share > 0),
    0,
  );

/** Exact, over the sets of elements that have won. A round is a share for each element. */
function neverWinChances(rounds) {
  const totals = rounds[0].map(() => 0);
  let sets = new Map([[0, 1]]);
  for (const shares of rounds) {
    const next = new Map();
    const add = (set, chance) => next.set(set, (next.get(set) ?? 0) + chance);
    for (const [set, chance] of sets) {
      const chances = semiChances(
        shares.map((share, vertex) => ({
          vertex,
          share,
          total: totals[vertex],
          hasWon: (set >> vertex) & 1,
        })),
      );
      chances.forEach((own, vertex) => add(set | (1 << vertex), chance * own));
      add(set, chance * (1 - sum(chances)));
    }
    shares.forEach((share, vertex) => (totals[vertex] += share));
    sets = next;
  }
  return totals.map((_, vertex) =>
    sum([...sets].map(([set, chance]) => ((set >> vertex) & 1 ? 0 : chance))),
  );
}

const HALVES = [
  [0.5, 0.5, 0],
  [0.5, 0, 0.5],
];

test('f, and halves on ab and then ac, have their reference values', () => {
  expect([f(0.5), f(1)]).toEqual([0.523442, 0.186629].map((value) => expect.closeTo(value, 6)));
  expect(neverWinChances(HALVES)).toEqual(
    [0.171796, 0.5, 0.328204].map((value) => expect.closeTo(value, 6)),
  );
});

test('no element waits with a chance above f of its total share', () => {
  // The sixth part goes to the dummy.
  const parts = fc.array(fc.oneof(fc.constant(0), fc.nat(20)), { minLength: 6, maxLength: 6 });
  const round = parts.map((row) => row.slice(0, 5).map((part) => part / (sum(row) || 1)));
  const property = fc.property(fc.array(round, { minLength: 1, maxLength: 7 }), (rounds) =>
    neverWinChances(rounds).every(
      (chance, vertex) => chance <= f(sum(rounds.map((shares) => shares[vertex]))) + 1e-12,
    ),
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('the selector follows the enumerated rule', () => {
  const TRIALS = 40_000;
  const misses = range(TRIALS).filter((seed) => {
    const selector = new SemiSelector(seed, 3);
    return HALVES.every((shares, round) => selector.select(round, barOf(shares)) !== 0);
  });
  expect(misses.length / TRIALS).toBeCloseTo(0.171796, 2);
});

test('it passes over the dummy while anyone waits, and picks nobody afterwards', () => {
  const selector = new SemiSelector(1, 1);
  const bar = shareBar([{ vertex: 0, share: 0.001 }], 0.999);
  expect([0, 1].map((round) => selector.select(round, bar))).toEqual([0, DUMMY]);
});

test('totals at which 1/f overflows still give chances', () => {
  const waiting = (share) => ({ vertex: 0, share, total: 50, hasWon: false });
  expect(semiChances([waiting(0.1), waiting(0.3)])).toEqual([
    expect.closeTo(0.25, 9),
    expect.closeTo(0.75, 9),
  ]);
});

test('the working of a wide round is short, and has the winner', () => {
  const bar = barOf(range(100).map((vertex) => (vertex + 1) / 5050));
  for (const seed of range(10)) {
    const { exchange, winner } = new SemiSelector(seed, 100).explain(0, bar);
    expect(exchange.candidates).toHaveLength(8);
    expect(exchange.candidates.map(({ vertex }) => vertex)).toContain(winner);
  }
});
