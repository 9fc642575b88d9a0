import { expect, test } from 'vitest';
import { atCommonSize } from './common-size.ts';

const line = (...sizes) => sizes.map((size) => ({ size }));

test('a line that is a size ahead is read at the size of the others', () => {
  expect(atCommonSize([line(16, 24, 32), line(16, 24)])).toEqual(line(24, 24));
  expect(atCommonSize([line(24, 32), line(24, 32)])).toEqual(line(32, 32));
  expect(atCommonSize([])).toEqual([]);
});
