import { expect, test } from 'vitest';
import { range } from '../../shared/basics/arrays.ts';
import { closer, shifted } from './zoom.ts';

const WHOLE = { from: 0, to: 37, top: 0, bottom: 5 };

test('zooming in always makes progress, and ends on the arrival that it is about', () => {
  for (const arrival of range(WHOLE.to)) {
    let window = WHOLE;
    while (window.to - window.from > 1) {
      const next = closer(window, arrival + 0.5);
      expect(next.to - next.from).toBeLessThan(window.to - window.from);
      window = next;
    }
    expect(window).toEqual({ ...WHOLE, from: arrival, to: arrival + 1 });
  }
});

test('a shift keeps the length, and stops at either end of the run', () => {
  const window = { ...WHOLE, from: 30, to: 36 };
  expect(shifted(window, -1, 37)).toMatchObject({ from: 27, to: 33 });
  expect(shifted(window, 1, 37)).toMatchObject({ from: 31, to: 37 });
  expect(shifted({ ...WHOLE, from: 0, to: 1 }, -1, 37)).toMatchObject({ from: 0, to: 1 });
});
