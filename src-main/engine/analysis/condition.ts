import type { Condition } from '../../../shared/plots/certificate.ts';

/** (8) and (12) are equalities in the geometric tail, as (26) is at multiplicity 1. */
export const ALLOWANCE = 1e-12;

export type Case = Pick<Condition, 'margin' | 'where'>;

/** A condition that is checked in doubles, by its worst case. */
export function tightest(name: string, cases: Case[]): Condition {
  const worst = cases.reduce((least, next) => (next.margin < least.margin ? next : least));
  return { name, holds: worst.margin >= -ALLOWANCE, ...worst };
}
