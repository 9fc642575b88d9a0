import { expect, test } from 'vitest';
import { givenBy } from './given.ts';

const given = (typed) => givenBy({ kind: 'number' }, { chosen: [], typed });

test.each([
  ['-0,5', -0.5],
  ['−0,125', -0.125],
  [',125', 0.125],
  ['1,05', 1.05],
  ['-1/4', -0.25],
  ['１．５', 1.5],
  [' 2e3 ', 2000],
])('%s is a number', (typed, value) =>
  expect(given(typed).answer).toEqual({ kind: 'number', value }),
);

test('says why there is nothing to check, but not while a number is being begun', () => {
  expect(given('1,234').fault).toContain('1.234 or 1234');
  expect(given('41%').fault).toContain('“41%” is not a number');
  expect(given('1e999').fault).toContain('is not a number');
  for (const typed of ['', '-', '-.']) expect(given(typed)).toEqual({ answer: null });
});
