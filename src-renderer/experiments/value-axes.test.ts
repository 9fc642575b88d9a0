import { expect, test } from 'vitest';
import { valueAxes } from './value-axes.ts';

const ranging = (worst, best, gamma = 0.5) => ({
  gamma,
  worst: { value: worst, seed: 1 },
  best: { value: best, seed: 2 },
});

test('values that crowd under the optimum fill an axis of their own', () => {
  const { whole, magnified } = valueAxes([ranging(1407, 1451, 0.5368), ranging(1430, 1430)], 1459);
  expect(whole[0]).toBeLessThan(0.5 * 1459);
  expect(whole[1]).toBe(1459);
  const [from, to] = magnified;
  expect(from).toBeLessThan(1407);
  expect(to).toBeGreaterThan(1451);
  expect((1451 - 1407) / (to - from)).toBeGreaterThan(0.8);
});

test.each([
  ['are spread out', ranging(11, 20), 20],
  ['are all the same', ranging(18, 18), 20],
  ['differ only by rounding', ranging(0.3, 0.1 + 0.2), 0.4],
  ['are all 0', ranging(0, 0), 0],
])('values that %s are not magnified', (_, result, optimum) => {
  expect(valueAxes([result], optimum).magnified).toBeUndefined();
});
