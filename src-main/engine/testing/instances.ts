import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { range } from '../../../shared/basics/arrays.ts';

export function fromRows(rows: number[][], size = rows[0]?.length ?? 0) {
  return {
    offline: range(size).map((vertex) => `u${vertex}`),
    online: rows.map((row, index) => ({
      label: `v${index + 1}`,
      edges: row.map((weight, vertex) => ({ vertex, weight })).filter(({ weight }) => weight > 0),
    })),
  };
}

const read = (file) =>
  JSON.parse(readFileSync(new URL(`../../../fixtures/reference/${file}`, import.meta.url), 'utf8'));

export function referenceInstance(file) {
  const { offline, online } = read(file);
  return {
    offline,
    online: online.map(({ id, weights }) => ({
      label: id,
      edges: offline.flatMap((label, vertex) =>
        weights[label] ? [{ vertex, weight: weights[label] }] : [],
      ),
    })),
  };
}

export function reference(name) {
  return { instance: referenceInstance(`${name}.json`), expected: read(`${name}.expected.json`) };
}

/** Small integers make ties, and the wide range makes gaps. */
const weight = fc.oneof(
  fc.constant(0),
  fc.integer({ min: 1, max: 4 }),
  fc.integer({ min: 1, max: 100_000 }).map((n) => n / 1000),
  fc.integer({ min: -4, max: 4 }).map((power) => 10 ** power),
);

export function instances(mostOffline = 6, mostOnline = 14) {
  return fc.integer({ min: 1, max: mostOffline }).chain((size) =>
    fc
      .array(fc.array(weight, { minLength: size, maxLength: size }), {
        maxLength: mostOnline,
        size: 'max',
      })
      .map((rows) => fromRows(rows, size)),
  );
}
