export interface Sloped {
  value: number;
  slope: number;
}

export interface Search {
  target: number;
  low: number;
  high: number;
  start: number;
  /** How near the target is near enough. */
  tolerance: number;
}

const MAX_ITERATIONS = 200;

/**
 * Where a falling function meets its target: Newton's method, bisecting when a step would leave
 * the bracket. The last call of `evaluate` is at the point returned.
 */
export function solveFalling(evaluate: (x: number) => Sloped, search: Search): number {
  let { low, high, start: x } = search;
  for (let iteration = 1; ; iteration++) {
    const { value, slope } = evaluate(x);
    const excess = value - search.target;
    if (Math.abs(excess) <= search.tolerance || iteration === MAX_ITERATIONS) return x;
    if (excess > 0) low = x;
    else high = x;
    const newton = x - excess / slope;
    const next = newton > low && newton < high ? newton : (low + high) / 2;
    if (next <= low || next >= high) return x;
    x = next;
  }
}
