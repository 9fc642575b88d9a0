/** Adds up cells, and allows for each having been rounded as the total was. */
export class Sum {
  #value = 0;
  #terms = 0;

  add(weight: number | null): void {
    if (!weight) return;
    this.#value += weight;
    this.#terms++;
  }

  equals(total: number | null): boolean {
    const written = total || 0;
    const decimals = /\.(\d+)$/.exec(String(written))?.[1].length;
    const rounding = decimals && decimals > 1 ? ((this.#terms + 1) / 2) * 10 ** -decimals : 0;
    return (
      Math.abs(this.#value - written) <=
      Math.min(rounding, 0.01 * Math.abs(written)) + 1e-9 * Math.abs(written)
    );
  }
}

/** Whether in every line the value at `place` is the sum of the others. */
export function isSumOf(lines: Iterable<(number | null)[]>, place: number): boolean {
  for (const values of lines) {
    const sum = new Sum();
    values.forEach((value, index) => index !== place && sum.add(value));
    if (values.length < 2 || !sum.equals(values[place])) return false;
  }
  return true;
}
