import { range } from '../../../shared/basics/arrays.ts';
import type { Point } from '../../../shared/plots/theory.ts';

export const plot = (xs: number[], curve: (x: number) => number): Point[] =>
  xs.map((x) => [x, curve(x)]);

/** From 0 to `last`, both included. */
export const evenly = (last: number, steps: number): number[] =>
  range(steps + 1).map((step) => (step * last) / steps);
