import { expect, test } from 'vitest';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { multiwayAnalysis, twoWayAnalysis } from './analysis.ts';
import { analysisConditions, certify, failingNames, smallnessCondition } from './certificate.ts';
import { tailCondition } from './tail.ts';
import { advanceCharge, chargeMasses, entriesOf, neverWinChances } from './win-distribution.ts';

test('the paper’s parameters meet every hypothesis', () => {
  const { certified, conditions } = certify({ m: 6, p: 0.48 });
  expect(certified).toBe(true);
  expect(conditions).toHaveLength(11);
  expect(conditions.at(-1)).toMatchObject({
    name: 'F stays under its tail',
    where: 'n ≤ 39, then by induction',
  });
});

test('the tail’s check agrees with F far out, and refuses a tail that falls too fast', () => {
  const paper = { m: 6, p: 0.48 };
  const { tailRatio } = multiwayAnalysis(paper);
  const F = neverWinChances(paper, 300);
  const rooms = range(290).map((k) => 1 - F[11 + k] / (F[10] * tailRatio ** (k + 1)));
  expect(tailCondition(paper, tailRatio).margin).toBeCloseTo(Math.min(...rooms), 12);
  expect(tailCondition(paper, 0.77)).toMatchObject({ holds: false, where: 'n = 11' });
});

test('the process can fire and still lose, which the proof of Lemma 8.7 overlooks', () => {
  const paper = { m: 6, p: 0.48 };
  const lost = advanceCharge(
    chargeMasses(paper.p),
    paper.p,
    entriesOf(paper),
    (entry) => 1 - entry,
  );
  expect(lost[0] / sum(lost)).toBeCloseTo(0.38, 3);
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
