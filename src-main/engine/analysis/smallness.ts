import type { Condition } from '../../../shared/plots/certificate.ts';
import type { Atom } from '../../../shared/run/coupling.ts';
import { type Case, tightest } from './condition.ts';

/** The right side of (26): E[(u^((m−r)/r) − t)₊] for a uniform rank u and r draws. */
export function supplyAbove(t: number, multiplicity: number, m: number): number {
  const rivals = m - multiplicity;
  return 1 - t - (rivals / m) * (1 - t ** (m / rivals));
}

/** (26). Between two values the room is convex in t, so its minimum there has a closed form. */
export function smallnessCondition(atoms: Atom[], multiplicity: number, m: number): Condition {
  const rivals = m - multiplicity;
  const cases: Case[] = [];
  let massAbove = 0;
  let meanAbove = 0;
  for (let index = atoms.length - 1; index >= 0; index--) {
    const { desired, mass } = atoms[index];
    massAbove += mass;
    meanAbove += mass * desired;
    const stationary = Math.max(0, 1 - massAbove) ** (rivals / multiplicity);
    const t = Math.min(desired, Math.max(stationary, index > 0 ? atoms[index - 1].desired : 0));
    const allowed = supplyAbove(t, multiplicity, m);
    cases.push({ margin: allowed - (meanAbove - t * massAbove), where: `t = ${t.toFixed(6)}` });
  }
  return tightest(`(26) at r = ${multiplicity}`, cases);
}
