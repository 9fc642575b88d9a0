import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { POINT_RATE, rankOf } from '../../../shared/run/clocks.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { ageAnalysis } from '../analysis/ages.ts';
import { trialSeed } from '../coins.ts';
import { AgeBooks } from '../matcher/books/age-books.ts';
import { bandsAfter } from '../matcher/levels.ts';
import { ClockSelector } from './clocks.ts';
import { shareBar } from './continuous.ts';

const TRIALS = 40_000;
const margin = (chance) => 4 * Math.sqrt((chance * (1 - chance)) / TRIALS);

/** Each round is a share for each vertex, and the dummy takes the rest. */
function barOf(shares) {
  const taken = shares.flatMap((share, vertex) => (share > 0 ? [{ vertex, share }] : []));
  return shareBar(taken, 1 - sum(shares) > 1e-9 ? 1 - sum(shares) : 0);
}

function winnersOf(rounds) {
  const bars = rounds.map(barOf);
  return range(TRIALS).map((trial) => {
    const selector = new ClockSelector(trialSeed(1, trial), rounds[0].length);
    return bars.map((bar, round) => selector.select(round, bar));
  });
}

test('in every round, each vertex and the dummy win with chance equal to their share', () => {
  const rounds = [
    [0.5, 0.5, 0],
    [0.02, 0.3, 0.4],
    [0.9, 0, 0.1],
    [0.25, 0.25, 0.25],
    [0, 1, 0],
  ];
  const trials = winnersOf(rounds);
  rounds.forEach((shares, round) => {
    for (const [vertex, share] of [...shares.entries(), [DUMMY, Math.max(0, 1 - sum(shares))]]) {
      const rate = trials.filter((winners) => winners[round] === vertex).length / TRIALS;
      expect(Math.abs(rate - share)).toBeLessThanOrEqual(margin(share) + 1e-9);
    }
  });
});

// A negative share stands for one that does not count: a gap.
const STREAKS = [
  [0.5, 0.5],
  [0.5, -0.2, 0.5],
  range(10).map(() => 0.1),
  [0.3, -0.05, 0.2, -0.6, 0.3],
];

function lossesAndBound(streak, roundOf) {
  const history = streak.map((share) => ({ share: Math.abs(share), weight: share > 0 ? 2 : 1 }));
  const [{ y }] = bandsAfter(new AgeBooks(ageAnalysis()), history, [2]);
  const losers = winnersOf(history.map(({ share }) => roundOf(share))).filter((winners) =>
    winners.every((winner, round) => winner !== 0 || streak[round] < 0),
  );
  return { rate: losers.length / TRIALS, y };
}

test.each(STREAKS.map((streak) => [streak]))('y is exact against fresh rivals: %j', (streak) => {
  const { rate, y } = lossesAndBound(streak, (share) => [share]);
  expect(Math.abs(rate - y)).toBeLessThan(margin(y));
});

test.each(STREAKS.map((streak) => [streak]))('y bounds the losses to old rivals: %j', (streak) => {
  for (const roundOf of [(s) => [s, 1 - s], (s) => [s, 0.7 * (1 - s), 0.3 * (1 - s)]]) {
    const { rate, y } = lossesAndBound(streak, roundOf);
    expect(rate).toBeLessThan(y + margin(y));
  }
});

test('its working is the same choice, on one timeline, with uniform ranks', () => {
  const [plain, explained] = [0, 1].map(() => new ClockSelector(9, 2));
  const shares = [0.15, 0.6];
  const rounds = range(20_000).map((round) => {
    const { winner, stretches, exchange } = explained.explain(round, barOf(shares));
    const clocks = [exchange.dummyClock, ...stretches.map(({ clock }) => clock)];
    expect(winner).toBe(plain.select(round, barOf(shares)));
    expect(winner).toBe(clocks.indexOf(Math.min(...clocks)) + DUMMY);
    return stretches[0];
  });
  rounds.slice(1).forEach(({ age }, index) => {
    const earlier = rounds[index];
    expect(age).toBeCloseTo(shares[0] - (earlier.points.at(-1) ?? -earlier.age), 9);
  });
  const points = sum(rounds.map(({ points }) => points.length));
  expect(points / (rounds.length * shares[0])).toBeCloseTo(POINT_RATE, 0);
  for (const cut of [0.1, 0.5, 0.7, 0.9]) {
    const below = rounds.filter(({ clock }) => rankOf({ clock, share: shares[0] }) < cut);
    expect(Math.abs(below.length / rounds.length - cut)).toBeLessThan(0.015);
  }
});
