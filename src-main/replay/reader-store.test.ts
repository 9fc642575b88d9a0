import { expect, test } from 'vitest';
import { ReaderStore, type TextStorage } from './reader-store.ts';

const lesson = { id: 'one', version: 'v1', pageCount: 3 };
const first = { kind: 'number', value: 1 } as const;

function storageOf(items: Map<string, string>): () => TextStorage {
  return () => ({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
  });
}

test('keeps the first answer across pages, for that version only', () => {
  const storage = storageOf(new Map());
  new ReaderStore(storage).recordAnswer(lesson, 'q1', first);
  const later = new ReaderStore(storage);
  later.recordAnswer(lesson, 'q1', { kind: 'shown' });
  expect(later.read(lesson).answers).toEqual({ q1: first });
  expect(later.read({ ...lesson, version: 'v2' }).answers).toEqual({});
});

test('drops only what is damaged', () => {
  const work = { progress: { page: 7, finished: [1, 9] }, answers: { q1: first, q2: 'no' } };
  const items = new Map([['ocs-lab v1 one', JSON.stringify(work)]]);
  const store = new ReaderStore(storageOf(items));
  expect(store.read(lesson)).toEqual({
    progress: { page: 0, finished: [1] },
    answers: { q1: first },
  });
  items.set('ocs-lab v1 one', '{');
  expect(store.read(lesson).answers).toEqual({});
});

test('works on when storage is refused', () => {
  const store = new ReaderStore(() => {
    throw new Error('refused');
  });
  store.recordAnswer(lesson, 'q1', first);
  store.writeProgress(lesson, { page: 2, finished: [0] });
  expect(store.read(lesson)).toEqual({
    progress: { page: 2, finished: [0] },
    answers: { q1: first },
  });
});
