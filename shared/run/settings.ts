import { type Algorithm, PAPER_PARAMETERS, type Parameters, TRAITS } from './algorithms.ts';
import { listed } from './words.ts';

export interface Settings extends Parameters {
  algorithm: Algorithm;
  seed: number;
}

export const DEFAULT_SETTINGS: Settings = { algorithm: 'multiway', ...PAPER_PARAMETERS, seed: 1 };
export const M_RANGE = { min: 2, max: 24 } as const;
export const MAX_SEED = 2 ** 32 - 1;

export interface Guarantee {
  gamma: number;
  /** The hypotheses that fail. Γ is a guarantee only when there are none. */
  failing: string[];
}

/** "(14) fails" */
export function failures({ failing }: Guarantee): string {
  return `${listed(failing) || 'nothing'} ${failing.length > 1 ? 'fail' : 'fails'}`;
}

/** What must be said beside a Γ that is no guarantee; empty beside one that is. */
export function caveat(guarantee: Guarantee): string {
  return guarantee.failing.length === 0 ? '' : `no guarantee: ${failures(guarantee)}`;
}

/** Whether the mean value is at least P. Outside an algorithm's scope, y is no bound. */
export function isPrimalABound({ algorithm }: Settings, { failing }: Guarantee): boolean {
  return TRAITS[algorithm].scope === 'edge-weighted' || failing.length === 0;
}
