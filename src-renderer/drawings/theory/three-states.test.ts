import { expect, test } from 'vitest';
import { AT_FIRST, followed, total, withResets } from './three-states.ts';

test('the lesson’s three draws leave 48 when followed, and 49 with a reset', () => {
  const after = (step, moves) => moves.reduce(step, AT_FIRST);
  expect(after(followed, ['counted'])).toEqual([24, 16, 16]);
  expect(after(followed, ['counted', 'gap'])).toEqual([28, 12, 16]);
  expect(after(withResets, ['counted', 'gap'])).toEqual([28, 14, 14]);
  expect(
    [followed, withResets].map((step) => total(after(step, ['counted', 'gap', 'counted']))),
  ).toEqual([48, 49]);
});
