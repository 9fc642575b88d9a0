import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../shared/run/algorithms.ts';
import { sum } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { multiwayAnalysis } from '../../engine/analysis/analysis.ts';
import { resetLimit } from '../../engine/analysis/reset-limit.ts';
import { fromRows, instances } from '../../engine/testing/instances.ts';
import { levelProof } from './level.ts';
import { recordRun } from './record-run.ts';

const account = (arrival) => ({ arrival, phase: 'account' });
const gap = recordRun(
  fromRows([
    [8, 8],
    [5, 0],
  ]),
  DEFAULT_SETTINGS,
);
const atLevel = (level, claims = {}) =>
  levelProof(gap, account(1), { vertex: 0, level, ...claims });

test.each(ALGORITHMS)(
  'the levels of a %s step each pay their way, and add up to its stored account',
  (algorithm) => {
    const property = fc.property(instances(4, 8), (instance) => {
      const run = recordRun(instance, { ...DEFAULT_SETTINGS, algorithm });
      for (const { arrival, changes, beta, account: stored } of run.record.steps) {
        const proofs = changes.flatMap(({ vertex, bands }) => {
          const cuts = [...bands, ...run.bandsBefore(vertex, arrival)].map(({ upTo }) => upTo);
          return [...new Set(cuts)].map((level) => {
            const proof = levelProof(run, account(arrival), { vertex, level });
            const { y, alpha } = bands.find(({ upTo }) => upTo >= level);
            expect(proof).toMatchObject({
              holds: true,
              after: { y: expect.closeTo(y, 10), alpha: expect.closeTo(alpha, 10) },
            });
            return proof;
          });
        });
        const { heaviest } = run.header();
        const totals = {
          primal: stored.primalGain,
          alpha: stored.alphaBelow + stored.alphaAbove,
          beta,
        };
        for (const [side, total] of Object.entries(totals))
          expect(
            (sum(proofs.map(({ from, upTo, gains }) => (upTo - from) * gains[side])) - total) /
              (heaviest || 1),
          ).toBeCloseTo(0, 9);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 15 });
  },
);

test('the sliver that is drawn has the area that is to spare, in a mixture too', () => {
  const run = recordRun(
    fromRows([
      [16, 16],
      [7, 0],
      [16, 16],
    ]),
    DEFAULT_SETTINGS,
  );
  const { curves, share, after, gains } = levelProof(run, account(2), { vertex: 0, level: 12 });
  expect(curves.parts).toHaveLength(2);
  const crossed = curves.a.filter(([x]) => x >= curves.streak && x <= curves.streak + share);
  const area = sum(
    crossed
      .slice(1)
      .map(
        ([x, a], index) => (x - crossed[index][0]) * ((a + crossed[index][1]) / 2 - after.alpha),
      ),
  );
  expect(area).toBeCloseTo(gains.spare, 4);
});

test('a higher reset rate breaks the picture at x → 0 first, exactly at (14)', () => {
  expect(atLevel(7).curves).toMatchObject({
    rateBound: expect.closeTo(6.287, 3),
    here: { drop: expect.closeTo(0.01366, 5) },
  });
  const fits = (rate) => ['atZero', 'here'].map((place) => atLevel(7, { rate }).curves[place].fits);
  expect([6.28, 6.29, 16].map(fits)).toEqual([
    [true, true],
    [false, true],
    [false, false],
  ]);
});

test('a higher Γ breaks (14) at 7/13, and later the case below the weight', () => {
  const fits = (gamma) => atLevel(7, { gamma }).curves.atZero.fits;
  expect([7 / 13 - 1e-5, 7 / 13 + 1e-5].map(fits)).toEqual([true, false]);
  expect([0.55, 0.7].map((gamma) => atLevel(3, { gamma }).holds)).toEqual([true, false]);
});

test('(19) holds, and the fraction in (20) rises from its limit at 0', () => {
  const analysis = multiwayAnalysis(DEFAULT_SETTINGS);
  const { points } = resetLimit(analysis, { gamma: analysis.gamma, rate: 6 });
  const bounds = points.map(({ bound }) => bound);
  expect(points.filter(({ drop }) => drop <= 0)).toEqual([]);
  expect(bounds).toEqual(bounds.toSorted((left, right) => left - right));
  expect(bounds[1] - bounds[0]).toBeLessThan(0.3);
});

test('a very long streak gives numbers that JSON can carry', () => {
  const run = recordRun(
    fromRows(Array.from({ length: 750 }, (_, index) => [1.2 ** index])),
    DEFAULT_SETTINGS,
  );
  for (const claims of [{}, { gamma: 0.7 }]) {
    const { gains, curves } = levelProof(run, account(749), { vertex: 0, level: 1, ...claims });
    expect(curves.streak).toBeGreaterThan(710);
    expect([...Object.values(gains), ...curves.a.flat()].every(Number.isFinite)).toBe(true);
  }
});
