import type { AnyAnalysis } from '../shared/run/analysis.ts';
import type { Band, Offer, Stretch } from '../shared/run/step.ts';

// Every blob is a list of little-endian doubles.
const DOUBLE = 8;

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

/** The memory is pooled, because a run makes very many blobs and SQLite copies each at once. */
export function packNumbers(numbers: readonly number[]): Buffer {
  const blob = Buffer.allocUnsafe(numbers.length * DOUBLE);
  for (let index = 0; index < numbers.length; index++)
    blob.writeDoubleLE(numbers[index], index * DOUBLE);
  return blob;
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

/** Each offer is its vertex, its debt and its terms. */
export function packOffers(offers: readonly Offer[]): Buffer {
  const size = offers.reduce((total, { terms }) => total + 2 + terms.length, 0);
  const blob = Buffer.allocUnsafe(size * DOUBLE);
  const view = new DataView(blob.buffer, blob.byteOffset, blob.length);
  let index = 0;
  for (const { vertex, debt, terms } of offers) {
    view.setFloat64(index++ * DOUBLE, vertex, true);
    view.setFloat64(index++ * DOUBLE, debt, true);
    for (const term of terms) view.setFloat64(index++ * DOUBLE, term, true);
  }
  return blob;
}

export function packStretch({ age, clock, points }: Stretch): Buffer {
  return packNumbers([age, clock, ...points]);
}

export function unpackStretch(vertex: number, blob: Buffer | null): Stretch {
  const [age = 0, clock = 0, ...points] = blob ? unpackNumbers(blob) : [];
  return { vertex, age, points, clock };
}

const AGE_TERMS = 1 + 2 * 24;

/** Each kind of books in engine/matcher/books/ says what its terms are. */
function termCount(analysis: AnyAnalysis, firstTerm: number): number {
  switch (analysis.kind) {
    case 'resets':
      return analysis.F.length + 1;
    case 'charge':
      return 2 * (analysis.m + 1);
    case 'ages':
      return AGE_TERMS;
    case 'semi':
      return 1 + 2 * Math.max(0, Math.floor(firstTerm));
  }
}

export function unpackOffers(blob: Buffer, analysis: AnyAnalysis): Offer[] {
  const numbers = unpackNumbers(blob);
  const offers: Offer[] = [];
  for (let start = 0, end; start < numbers.length; start = end) {
    end = start + 2 + termCount(analysis, numbers[start + 2]);
    if (end <= numbers.length) {
      const [vertex, debt] = [numbers[start], numbers[start + 1]];
      offers.push({ vertex, debt, terms: numbers.slice(start + 2, end) });
    }
  }
  return offers;
}
