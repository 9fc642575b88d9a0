import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import {
  a,
  f,
  independentAnalysis,
  multiwayAnalysis,
  term,
  TWO_WAY_QUALITY,
  twoWayAnalysis,
} from './analysis.ts';
import { resetRateBound } from './certificate.ts';
import { neverWinChances, winChance } from './win-distribution.ts';

const paper = { m: 6, p: 0.48 };
const analysis = multiwayAnalysis(paper);

test.each([
  [-1, 0.006337],
  [0, 0.114857],
  [1, 0.355708],
  [2, 0.597328],
])('W(%i) = %f', (score, value) => {
  expect(winChance(score, paper)).toBeCloseTo(value, 6);
});

test.each([
  [1, 0.833333],
  [2, 0.67709],
  [3, 0.540235],
  [5, 0.333332],
  [10, 0.093218],
])('F(%i) = %f', (n, value) => {
  expect(analysis.F[n]).toBeCloseTo(value, 6);
});

test('Γ, the tail ratio, the bound (14), f(1) and a(1) have their known values', () => {
  expect(analysis.gamma).toBeCloseTo(0.536833592949, 11);
  expect(analysis.tailRatio).toBeCloseTo(0.7726206, 7);
  expect(resetRateBound(analysis)).toBeCloseTo(6.287, 3);
  expect(f(analysis, 1)).toBeCloseTo(0.304116747449, 11);
  expect(a(analysis, 1)).toBeCloseTo(0.173503389227, 11);
});

test('with the exact F for every n, (9) gives a little more', () => {
  const terms = neverWinChances(paper, 200).map((chance, n) => (chance * (6 / 7) ** n) / 7);
  expect(1 - sum(terms)).toBeCloseTo(0.536852359, 9);
});

test.each([0, 1e-7, 0.3, 1, 4.2, 4.4, 20])('f(%f) is the Poisson mean (7), term by term', (x) => {
  let mass = Math.exp(-6 * x);
  const terms = range(600).map((k) => {
    if (k > 0) mass *= (6 * x) / k;
    return mass * term(analysis.F, analysis.tailRatio, k);
  });
  expect(f(analysis, x) / sum(terms)).toBeCloseTo(1, 12);
});

test.each([0.01, 0.2, 1, 3])('a satisfies (16), (19) and (20) at %f', (x) => {
  const slope = (curve) => (curve(analysis, x + 1e-5) - curve(analysis, x - 1e-5)) / 2e-5;
  const excess = a(analysis, x) - f(analysis, x) * analysis.gamma;
  expect(slope(a)).toBeCloseTo(slope(f) + a(analysis, x), 8);
  expect(excess).toBeGreaterThan(0);
  expect((analysis.gamma - a(analysis, x)) / excess).toBeGreaterThan(6);
});

test.each([
  [1 / 16, 0.505051],
  [0.109927, 0.508683],
  [1 / 3, 11 / 21],
  [1, 5 / 9],
])('Theorem 2 at γ = %f', (quality, gamma) =>
  expect(twoWayAnalysis(quality).gamma).toBeCloseTo(gamma, 6),
);

test('Theorem 2 lies just above the published values of the factor-revealing LP', () => {
  for (const [quality, published] of [
    [1 / 16, 0.505035],
    [TWO_WAY_QUALITY, 0.508672],
  ]) {
    expect(twoWayAnalysis(quality).gamma - published).toBeGreaterThan(0);
    expect(twoWayAnalysis(quality).gamma - published).toBeLessThan(2e-5);
  }
});

test('independent draws have f(x) = e^(−x) and Γ = 1/2', () => {
  expect(independentAnalysis().gamma).toBe(0.5);
  for (const x of [0.1, 1, 7]) expect(f(independentAnalysis(), x)).toBeCloseTo(Math.exp(-x), 14);
});
