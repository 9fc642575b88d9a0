import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { multiwayAnalysis, twoWayAnalysis } from './analysis.ts';
import { analysisConditions, certify, failingNames, smallnessCondition } from './certificate.ts';

test('the paper’s parameters meet every hypothesis', () => {
  const { certified, conditions } = certify({ m: 6, p: 0.48 });
  expect(certified).toBe(true);
  expect(conditions).toHaveLength(10);
});

test('m = 7 has a higher Γ but fails (14) alone', () => {
  const { gamma, conditions, hasTournament } = certify({ m: 7, p: 0.44 });
  expect(gamma).toBeCloseTo(0.53949, 5);
  expect(failingNames(conditions)).toEqual(['(14)']);
  expect(7 + conditions.find(({ name }) => name === '(14)').margin).toBeCloseTo(5.83, 2);
  expect(hasTournament).toBe(true);
});

test('the rounded row of Figure 1 fails (8)', () => {
  const F = [1, 0.833, 0.677, 0.54, 0.426, 0.333, 0.26, 0.201, 0.156, 0.121, 0.093];
  const rounded = { ...multiwayAnalysis({ m: 6, p: 0.48 }), F, tailRatio: 0.773 };
  expect(failingNames(analysisConditions(rounded))).toContain('(8)');
});

test('the two-way selector meets Lemma 5.6', () => {
  expect(failingNames(analysisConditions(twoWayAnalysis()))).toEqual([]);
});

test('(26) finds the minimum between the values, for a law that is too spread out', () => {
  const atoms = [
    { desired: 0, mass: 5 / 6 },
    { desired: 1, mass: 1 / 6 },
  ];
  const room = (t) =>
    1 -
    t -
    (5 / 6) * (1 - t ** 1.2) -
    sum(atoms.map(({ desired, mass }) => mass * Math.max(0, desired - t)));
  const onGrid = Math.min(...range(10_001).map((k) => room(k / 10_000)));
  const { holds, margin } = smallnessCondition(atoms, 1, 6);
  expect(holds).toBe(false);
  expect(margin).toBeLessThanOrEqual(onGrid);
  expect(margin).toBeCloseTo(onGrid, 8);
});
