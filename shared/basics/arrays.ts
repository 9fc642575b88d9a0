export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Unlike `Math.max(...values)`, safe for lists of any length. */
export function greatest(values: readonly number[], floor = 0): number {
  return values.reduce((most, value) => Math.max(most, value), floor);
}

/** The first index whose value exceeds `target` in a rising list, or the last index. */
export function firstAbove(rising: ArrayLike<number>, target: number): number {
  let low = 0;
  // No branch on the comparison: with random targets the processor would guess it wrong half the time.
  for (let left = rising.length; left > 1; left -= left >> 1) {
    low += Number(rising[low + (left >> 1) - 1] <= target) * (left >> 1);
  }
  return low;
}

export function isOneOf<Item extends string>(items: readonly Item[], item: string): item is Item {
  return items.some((candidate) => candidate === item);
}
