import { expect, test } from 'vitest';
import { failingNames } from './certificate.ts';
import { trackedCell } from './parameter-search.ts';
import { certifyTracked, proveTracked } from './tracked-certificate.ts';

// Computed apart from this code, with 80 digits.
test.each([
  [6, 0.48, 0.536852359129, 0.07719, 5.5e-19, 0.03346],
  [7, 0.44, 0.539537085154, 0.06578, 3.6e-17, 0.02409],
  [12, 0.3, 0.546431832318, 0.0378, 7.6e-12, 0.008227],
  [16, 0.24, 0.54888207805, 0.02819, 5.4e-10, 0.00483],
  [24, 0.17, 0.551303864596, 0.01869, 3.7e-8, 0.002511],
])('m = %i, p = %f has Γ = %f and the known margins', (m, p, gamma, ...margins) => {
  const proof = proveTracked({ m, p });
  expect(proof.gamma).toBeCloseTo(gamma, 11);
  expect(Number(proof.gammaBounds.lower)).toBeCloseTo(gamma, 11);
  const width = ['upper', 'lower'].map((end) => BigInt(proof.gammaBounds[end].slice(2)));
  expect(width[0] - width[1]).toBe(1n);
  expect(failingNames(proof.conditions)).toEqual([]);
  expect(
    proof.conditions.map(({ margin }, k) => Number(margin.toPrecision(k === 1 ? 2 : 4))),
  ).toEqual(margins);
});

test('(H2) fails at m = 6, p = 0.06', () => {
  const { certified, conditions } = certifyTracked({ m: 6, p: 0.06 });
  expect(certified).toBe(false);
  expect(conditions[1]).toMatchObject({ name: '(H2)', holds: false, exact: true });
  expect(conditions[1].undecided).toBeUndefined();
  expect(conditions[1].margin).toBeCloseTo(-5e-5, 5);
});

test('a sign that the precision cannot settle does not hold', () => {
  const { conditions } = proveTracked({ m: 6, p: 0.48 }, [48]);
  expect(conditions.filter(({ holds }) => !holds)).toMatchObject([
    { name: '(H2)', undecided: true },
  ]);
});

test.each([1e-9, 1e-100, 0.12345678901234566, 0.999, 1 - 2 ** -53])(
  'every sign is settled at p = %s',
  (p) => {
    for (const m of [2, 24]) {
      expect(proveTracked({ m, p }).conditions.filter(({ undecided }) => undecided)).toEqual([]);
    }
  },
);

test('the map’s check in doubles agrees with the exact one, on both sides of its border', () => {
  const cells = [2, 6, 13].flatMap((m) => [0.01, 0.06, 0.2, 0.5, 0.99].map((p) => ({ m, p })));
  const exact = cells.map((cell) => proveTracked(cell).conditions.every(({ holds }) => holds));
  expect(cells.map((cell) => trackedCell(cell).holds)).toEqual(exact);
  expect(new Set(exact).size).toBe(2);
});
