const FIRST_CAPACITY = 1024;

/** Edges as they are read, in flat arrays. Repeated pairs stay in until `merge` is called. */
export class EdgeStore {
  count = 0;
  rows = new Int32Array(FIRST_CAPACITY);
  columns = new Int32Array(FIRST_CAPACITY);
  weights = new Float64Array(FIRST_CAPACITY);

  push(row: number, column: number, weight: number): void {
    if (this.count === this.rows.length) this.#reorder(null, 2 * this.count);
    this.rows[this.count] = row;
    this.columns[this.count] = column;
    this.weights[this.count++] = weight;
  }

  /** Sorts the edges by row, keeps the heaviest of each pair, and returns how many were dropped. */
  merge(rowCount: number, columnCount: number): number {
    this.#reorder(this.#placesByRow(rowCount), this.rows.length);
    const { rows, columns, weights, count } = this;
    const latest = new Int32Array(columnCount).fill(-1);
    this.count = 0;
    for (let edge = 0; edge < count; edge++) {
      const twin = latest[columns[edge]];
      if (twin >= 0 && rows[twin] === rows[edge]) {
        weights[twin] = Math.max(weights[twin], weights[edge]);
      } else {
        latest[columns[edge]] = this.count;
        this.push(rows[edge], columns[edge], weights[edge]);
      }
    }
    return count - this.count;
  }

  /** A counting sort, which keeps each row's edges in their order. */
  #placesByRow(rowCount: number): Int32Array {
    const rows = this.rows.subarray(0, this.count);
    const starts = new Int32Array(rowCount + 1);
    for (const row of rows) starts[row + 1]++;
    for (let row = 0; row < rowCount; row++) starts[row + 1] += starts[row];
    return rows.map((row) => starts[row]++);
  }

  #reorder(places: Int32Array | null, capacity: number): void {
    const { rows, columns, weights } = this;
    this.rows = new Int32Array(capacity);
    this.columns = new Int32Array(capacity);
    this.weights = new Float64Array(capacity);
    for (let edge = 0; edge < this.count; edge++) {
      const place = places ? places[edge] : edge;
      this.rows[place] = rows[edge];
      this.columns[place] = columns[edge];
      this.weights[place] = weights[edge];
    }
  }
}
