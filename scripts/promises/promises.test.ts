import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { commandFields } from './command-fields.ts';
import { brokenPromises, fieldsIn, readSurface, writeSurface } from './fields.ts';
import { requestFields } from './request-fields.ts';

describe('every field, column and flag is still there', () => {
  let today;
  beforeAll(() => {
    today = { ...requestFields(resolve('.')), ...commandFields(resolve('.')) };
  }, 180_000);

  test.each(readdirSync('fixtures/promises'))('of %s', (name) => {
    const released = readSurface(readFileSync(`fixtures/promises/${name}`, 'utf8'));
    expect(released['gives snapshot']['$.frame.lanes[].bands[].y']).toEqual(['number']);
    expect(brokenPromises(released, today)).toEqual([]);
  });
});

test.each([
  ['gives', { a: [{ b: 1 }] }, { a: [{ c: 1 }] }, ['$.a[].b is gone']],
  ['gives', { a: 1 }, { a: '1' }, ['$.a is no longer number']],
  ['gives', { a: 1 }, { a: 2, b: 3 }, []],
  ['takes', { a: 1 }, { a: 1, b: 1 }, ['$.b is now required']],
  ['takes', { a: null }, { a: 1 }, ['$.a can no longer be null']],
])('a request that %s %j and then %j breaks %j', (way, then, now, faults) => {
  const [released, today] = [then, now].map((value) => ({ [`${way} x`]: fieldsIn(value) }));
  expect(brokenPromises(readSurface(writeSurface(released)), today)).toEqual(
    faults.map((fault) => `${way} x: ${fault}`),
  );
  expect(brokenPromises(released, {})).toEqual([`${way} x is gone`]);
});
