import { expect, test } from 'vitest';
import { furthestFall } from './stairs.ts';

test('when greedy trades up, its line falls only between the two weights', () => {
  const holding = (upTo) => [{ upTo, y: 0, alpha: 0 }];
  expect(furthestFall(holding(6), holding(10), 0.5)).toEqual({ level: 8, from: 0.5, to: 0 });
});
