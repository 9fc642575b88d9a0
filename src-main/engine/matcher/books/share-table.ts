import { range } from '../../../../shared/basics/arrays.ts';

const CELLS = 256;

/** The shares at which a table holds its values: the middle of each cell, so never 0 or 1. */
export const TABLE_SHARES = range(CELLS).map((cell) => (cell + 0.5) / CELLS);

/** A vector that depends smoothly on the share, read by the cubic through the four nearest values. */
export class ShareTable {
  readonly #values: Float64Array;
  readonly #size: number;

  /** One vector for each of `TABLE_SHARES`. */
  constructor(vectors: number[][]) {
    this.#size = vectors[0].length;
    this.#values = new Float64Array(CELLS * this.#size);
    vectors.forEach((vector, cell) => this.#values.set(vector, cell * this.#size));
  }

  /** Writes the vector at this share. */
  read(share: number, into: Float64Array): void {
    const values = this.#values;
    const size = this.#size;
    const first = firstCell(share);
    const t = share * CELLS - 0.5 - first;
    const w0 = ((1 - t) * (t - 2) * (t - 3)) / 6;
    const w1 = (t * (t - 2) * (t - 3)) / 2;
    const w2 = (t * (1 - t) * (t - 3)) / 2;
    const w3 = (t * (t - 1) * (t - 2)) / 6;
    for (let k = 0, at = first * size; k < size; k++, at++) {
      into[k] =
        w0 * values[at] +
        w1 * values[at + size] +
        w2 * values[at + 2 * size] +
        w3 * values[at + 3 * size];
    }
  }

  /** The vector at this share, times the entries of `row` from `start` on, and the slope of that. */
  dot(share: number, row: readonly number[], start: number): { value: number; slope: number } {
    const values = this.#values;
    const size = this.#size;
    const first = firstCell(share);
    let v0 = 0;
    let v1 = 0;
    let v2 = 0;
    let v3 = 0;
    for (let k = 0, at = first * size; k < size; k++, at++) {
      const entry = row[start + k];
      v0 += entry * values[at];
      v1 += entry * values[at + size];
      v2 += entry * values[at + 2 * size];
      v3 += entry * values[at + 3 * size];
    }
    // The same cubic, in Newton's form.
    const t = share * CELLS - 0.5 - first;
    const second = (v2 - 2 * v1 + v0) / 2;
    const third = (v3 - 3 * v2 + 3 * v1 - v0) / 6;
    const inner = second + (t - 2) * third;
    const outer = v1 - v0 + (t - 1) * inner;
    return { value: v0 + t * outer, slope: CELLS * (outer + t * (inner + (t - 1) * third)) };
  }
}

function firstCell(share: number): number {
  return Math.max(0, Math.min(CELLS - 4, Math.floor(share * CELLS - 1.5)));
}
