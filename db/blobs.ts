import type { Band, Offer } from '../shared/step.ts';

// Every blob is a list of little-endian doubles.
const DOUBLE = 8;

/** Pooled memory: SQLite copies a blob at once, and a run makes hundreds of thousands of them. */
function packRecords<Item>(
  items: readonly Item[],
  width: number,
  field: (item: Item, index: number) => number,
): Buffer {
  const blob = Buffer.allocUnsafe(items.length * width * DOUBLE);
  let offset = 0;
  for (const item of items) {
    for (let index = 0; index < width; index++)
      offset = blob.writeDoubleLE(field(item, index), offset);
  }
  return blob;
}

function unpackRecords<Item>(
  blob: Buffer,
  width: number,
  item: (field: (index: number) => number) => Item,
): Item[] {
  const items: Item[] = [];
  let offset = 0;
  const field = (index: number): number => blob.readDoubleLE(offset + index * DOUBLE);
  for (; offset + width * DOUBLE <= blob.length; offset += width * DOUBLE) items.push(item(field));
  return items;
}

export function packNumbers(numbers: readonly number[]): Buffer {
  return packRecords(numbers, 1, (number) => number);
}

export function unpackNumbers(blob: Buffer): number[] {
  return unpackRecords(blob, 1, (field) => field(0));
}

export function packBands(bands: readonly Band[]): Buffer {
  const blob = Buffer.allocUnsafe(bands.length * 3 * DOUBLE);
  let offset = 0;
  for (const { upTo, y, alpha } of bands) {
    offset = blob.writeDoubleLE(upTo, offset);
    offset = blob.writeDoubleLE(y, offset);
    offset = blob.writeDoubleLE(alpha, offset);
  }
  return blob;
}

export function unpackBands(blob: Buffer): Band[] {
  return unpackRecords(blob, 3, (field) => ({ upTo: field(0), y: field(1), alpha: field(2) }));
}

/** Each offer is its vertex, debt, reset cost and tail, then the terms of its head. */
export function packOffers(offers: readonly Offer[]): Buffer {
  const rows = offers.map(({ vertex, debt, resetCost, tail, head }) => [
    vertex,
    debt,
    resetCost,
    tail,
    ...head,
  ]);
  return packRecords(rows, rows[0]?.length ?? 0, (row, index) => row[index]);
}

export function unpackOffers(blob: Buffer, headLength: number): Offer[] {
  return unpackRecords(blob, 4 + headLength, (field) => ({
    vertex: field(0),
    debt: field(1),
    resetCost: field(2),
    tail: field(3),
    head: Array.from({ length: headLength }, (_, index) => field(4 + index)),
  }));
}
