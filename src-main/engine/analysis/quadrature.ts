// Polynomials on [0, 1], each known by its values at a few fixed points.
import { range, sum } from '../../../shared/basics/arrays.ts';

export const NODE_COUNT = 24;
const GAUSS_POINTS = 16;

/** The Chebyshev–Lobatto points, from 0 to 1. */
export const NODES = range(NODE_COUNT).map(
  (node) => Math.sin((Math.PI * node) / (2 * (NODE_COUNT - 1))) ** 2,
);

const BARYCENTRIC = NODES.map(
  (_, node) => (node % 2 ? -1 : 1) / (node === 0 || node === NODE_COUNT - 1 ? 2 : 1),
);

/** The weights that give a polynomial's value at z. */
export function valueWeights(z: number): number[] {
  if (NODES.includes(z)) return NODES.map((at) => Number(at === z));
  const terms = NODES.map((at, node) => BARYCENTRIC[node] / (z - at));
  const total = sum(terms);
  return terms.map((term) => term / total);
}

function legendre(x: number): { value: number; slope: number } {
  let [previous, value] = [1, x];
  for (let degree = 2; degree <= GAUSS_POINTS; degree++)
    [previous, value] = [value, ((2 * degree - 1) * x * value - (degree - 1) * previous) / degree];
  return { value, slope: (GAUSS_POINTS * (x * value - previous)) / (x * x - 1) };
}

/** Gauss's rule on [0, 1], exact up to degree 31. Newton's method finds the roots. */
export const GAUSS_RULE = range(GAUSS_POINTS).map((index) => {
  let root = Math.cos((Math.PI * (index + 0.75)) / (GAUSS_POINTS + 0.5));
  for (let iteration = 0; iteration < 6; iteration++) {
    const { value, slope } = legendre(root);
    root -= value / slope;
  }
  return { at: (1 - root) / 2, weight: 1 / ((1 - root * root) * legendre(root).slope ** 2) };
});

/** Σ scales[k]·rows[k], for rows over the nodes. */
export function combination(scales: readonly number[], rows: readonly number[][]): number[] {
  const total = NODES.map(() => 0);
  for (let k = 0; k < rows.length; k++)
    for (let node = 0; node < NODE_COUNT; node++) total[node] += scales[k] * rows[k][node];
  return total;
}

/** By node, the weights that give a polynomial's mean from there to 1. That mean is a polynomial too. */
const TAIL_MEANS = NODES.map((low) =>
  combination(
    GAUSS_RULE.map(({ weight }) => weight),
    GAUSS_RULE.map(({ at }) => valueWeights(low + (1 - low) * at)),
  ),
);

/** The weights that give a polynomial's integral from `low` to 1. */
export function tailWeights(low: number): number[] {
  return combination(valueWeights(low), TAIL_MEANS).map((weight) => (1 - low) * weight);
}
