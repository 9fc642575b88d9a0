import type { Parameters } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { Atom, DesiredLaw } from '../../../shared/run/coupling.ts';
import { remembered } from './remembered.ts';
import { roundedDistributions } from './rounded-distribution.ts';
import { chargeMasses, entriesOf, SCORE_CAP } from './win-distribution.ts';

/** Up to this m every value is listed. Stored seeds depend on those tables. */
const EXACT_M = 12;
/** Past it, only for these multiplicities: (26) leaves the lowest ones no room for rounding. */
const EXACT_MULTIPLICITY = 5;

/** Masses by the product Π(1 − entry) so far. */
type Products = Map<number, { losing: number; mass: number }>;

function addMass(products: Products, key: number, losing: number, mass: number): void {
  if (mass === 0) return;
  const known = products.get(key);
  if (known) known.mass += mass;
  else products.set(key, { losing, mass });
}

/** The same factors in another order give the same key. */
function addProduct(products: Products, losing: number, mass: number): void {
  addMass(products, Math.round(losing * 1e15), losing, mass);
}

/** Values that agree to 14 decimals are one value. */
function mergeRising(byCharge: Products[]): Atom[] {
  const merged: Products = new Map();
  for (const products of byCharge) {
    for (const { losing, mass } of products.values()) {
      addMass(merged, Math.round((1 - losing) * 1e14), losing, mass);
    }
  }
  return [...merged.values()]
    .map(({ losing, mass }) => ({ desired: 1 - losing, mass }))
    .sort((left, right) => left.desired - right.desired);
}

/** The law of w⁽ʳ⁾ in Theorem 7, in rising order, for r from 1 to `count`. */
export function desiredDistributions(parameters: Parameters, count = parameters.m - 1): Atom[][] {
  const { p } = parameters;
  const { idle, fired } = entriesOf(parameters);
  let byCharge = chargeMasses(p).map((mass): Products => new Map([[1, { losing: 1, mass }]]));

  return range(count).map(() => {
    const next = byCharge.map((): Products => new Map());
    byCharge.forEach((products, charge) => {
      const charged = next[Math.min(charge + 1, SCORE_CAP)];
      for (const { losing, mass } of products.values()) {
        addProduct(next[0], losing * (1 - fired[charge]), mass * p);
        addProduct(charged, losing * (1 - idle), mass * (1 - p));
      }
    });
    byCharge = next;
    return mergeRising(byCharge);
  });
}

/** The laws that the tournament is built for. Index 0 is multiplicity 1, and the last is m − 1. */
export const desiredLaws = remembered((parameters): DesiredLaw[] => {
  const exact = (count?: number): DesiredLaw[] =>
    desiredDistributions(parameters, count).map((atoms) => ({ atoms }));
  if (parameters.m <= EXACT_M) return exact();
  return [
    ...exact(EXACT_MULTIPLICITY),
    ...roundedDistributions(parameters).slice(EXACT_MULTIPLICITY),
  ];
});
