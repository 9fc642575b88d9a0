import { expect, test } from 'vitest';
import { entryRule } from './entry-rule.ts';

test('an entry is three times as tall after a loss as after a win, and 1/m on average', () => {
  const { afterLoss, afterWin } = entryRule({ m: 6, p: 0.48 });
  expect(afterLoss).toBeCloseTo(1 - 0.67709 / 0.833333, 5);
  expect((5 * afterLoss + afterWin) / 6).toBeCloseTo(1 / 6, 9);
  expect(afterLoss / afterWin).toBeCloseTo(3, 1);
});
