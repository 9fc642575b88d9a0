import { expect, test } from 'vitest';
import { CLAIM_NAMES, CLAIMS } from './claims.ts';
import { hasMap, lessonAfter, pagesOf } from './course-map.ts';

const lesson = (id, claims, { finished = [], ...rest } = {}) => ({
  id,
  isOwn: false,
  isAside: false,
  outline: claims.map((claim) => ({ title: '', claim })),
  progress: { page: 0, finished },
  ...rest,
});
const LESSONS = [
  lesson('trip', ['gap', 'entries'], { isAside: true, finished: [0] }),
  lesson('one', [null, 'gap', 'gap'], { finished: [0, 2] }),
  lesson('two', ['gap']),
  lesson('mine', ['shape'], { isOwn: true }),
  lesson('old', [null], { retired: { hasAnswers: true } }),
];

test('the theorem rests on every claim, and no claim on itself', () => {
  const under = (name, depth = 0) => {
    expect(depth).toBeLessThan(CLAIM_NAMES.length);
    return [name, ...CLAIMS[name].uses.flatMap((used) => under(used, depth + 1))];
  };
  expect(new Set(under('theorem'))).toEqual(new Set(CLAIM_NAMES));
});

test('a claim opens on the main path, and counts its proof apart', () => {
  expect(pagesOf(LESSONS, 'gap')).toEqual({
    start: { id: 'one', page: 1 },
    proof: { id: 'trip', page: 0 },
    read: 1,
    count: 3,
    isProofRead: true,
  });
  expect(pagesOf(LESSONS, 'entries').start).toEqual({ id: 'trip', page: 1 });
  expect(pagesOf(LESSONS, 'shape').start).toBeNull();
  expect([hasMap(LESSONS), hasMap(LESSONS.slice(3))]).toEqual([true, false]);
});

test('only a lesson of the main path leads to another', () => {
  expect(LESSONS.map(({ id }) => lessonAfter(LESSONS, id)?.id)).toEqual([
    undefined,
    'two',
    undefined,
    undefined,
    undefined,
  ]);
});
