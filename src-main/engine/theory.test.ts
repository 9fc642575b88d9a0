import { expect, test } from 'vitest';
import { sum } from '../../shared/basics/arrays.ts';
import { theoryOf } from './theory.ts';

const theory = theoryOf({ m: 6, p: 0.48 }, 1);

/** By trapezia, between the curve and the level, where the curve is above it. */
function areaAbove(points, level = 0) {
  const height = (index) => Math.max(0, points[index][1] - level);
  return sum(
    points
      .slice(1)
      .map(([x], index) => ((x - points[index][0]) * (height(index) + height(index + 1))) / 2),
  );
}

test('the two sides of (26) are the areas that are drawn, and demand never passes supply', () => {
  for (const plots of theory.tournament) {
    for (const { threshold, supply, demand } of plots.thresholds) {
      expect(areaAbove(plots.supply, threshold)).toBeCloseTo(supply, 2);
      expect(areaAbove(plots.demand, threshold)).toBeCloseTo(demand, 2);
      expect(demand).toBeLessThan(supply + 1e-12);
    }
  }
});

test('the shaded areas and bars add up to what their labels say', () => {
  for (const { lost, lostArea } of Object.values(theory.ratio))
    expect(areaAbove(lost)).toBeCloseTo(lostArea, 2);
  expect(sum(theory.ratioSum.lost.map(([, part]) => part))).toBeCloseTo(0.463, 2);
  const { masses, mean } = theory.poisson;
  expect(sum(masses.map(([n, mass]) => mass * theory.neverWin.multiway[n][1]))).toBeCloseTo(
    mean,
    3,
  );
});

test('on the triangle the room between P and D stays, and only its ratio to OPT vanishes', () => {
  const [smallest, largest] = [theory.triangles[0], theory.triangles.at(-1)];
  expect(largest.room).toBeGreaterThanOrEqual(smallest.room);
  expect(largest.primal - largest.dual).toBeLessThan(0.005);
  expect(largest.dual).toBeCloseTo(theory.ratio.multiway.gamma, 9);
});

test('pairs stop at 14/27, and the puzzle at 11/21', () => {
  expect(theory.twoWay.ceiling[1]).toBeCloseTo(14 / 27, 12);
  expect(theory.twoWay.puzzleCeiling[1]).toBeCloseTo(11 / 21, 12);
});
