import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Intervals } from './intervals.ts';

const math = new Intervals(8);
const hundredths = fc.integer({ min: -999, max: 999 });

function expectWithin({ lower, upper }, top, bottom) {
  expect(lower * BigInt(bottom)).toBeLessThanOrEqual(BigInt(top) * 256n);
  expect(upper * BigInt(bottom)).toBeGreaterThanOrEqual(BigInt(top) * 256n);
}

test('every result contains the exact fraction, whatever the signs', () => {
  fc.assert(
    fc.property(hundredths, hundredths, (a, b) => {
      const [left, right] = [math.decimal(a / 100), math.decimal(b / 100)];
      expectWithin(left, a, 100);
      expectWithin(math.add(left, right), a + b, 100);
      expectWithin(math.subtract(left, right), a - b, 100);
      expectWithin(math.multiply(left, right), a * b, 10_000);
      expectWithin(math.min(left, right), Math.min(a, b), 100);
      if (b > 0) expectWithin(math.divide(left, right), a, b);
    }),
    { numRuns: 1000 },
  );
});

test('a number is read as the decimal that it prints as', () => {
  const fine = new Intervals(256);
  expect(fine.toDecimals(fine.decimal(0.17), 20)).toEqual({
    lower: '0.16999999999999999999',
    upper: '0.17000000000000000001',
  });
});
