import { range } from '../../../shared/arrays.ts';
import type { Atom } from '../../../shared/coupling.ts';
import type { Parameters } from '../../../shared/settings.ts';
import { chargeMasses, entriesOf, SCORE_CAP } from './win-distribution.ts';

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

/** The law of w⁽ʳ⁾ in Theorem 7, in rising order; index 0 is multiplicity 1, the last is m − 1. */
export function desiredDistributions(parameters: Parameters): Atom[][] {
  const { m, p } = parameters;
  const { idle, fired } = entriesOf(parameters);
  let byCharge = chargeMasses(p).map((mass): Products => new Map([[1, { losing: 1, mass }]]));

  return range(m - 1).map(() => {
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
