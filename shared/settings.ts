import { listed } from './words.ts';

export const ALGORITHMS = ['multiway', 'two-way', 'independent', 'greedy'] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export const ALGORITHM_NAMES: Record<Algorithm, string> = {
  multiway: 'Multiway',
  'two-way': 'Two-way',
  independent: 'Independent',
  greedy: 'Greedy',
};

/** The two numbers that fix the multiway selector. */
export interface Parameters {
  /** Draws per arrival. */
  m: number;
  /** The chance that the seed process of Definition 13 fires. Never a share. */
  p: number;
}

export interface Settings extends Parameters {
  algorithm: Algorithm;
  seed: number;
}

export const DEFAULT_SETTINGS: Settings = { algorithm: 'multiway', m: 6, p: 0.48, seed: 1 };
export const M_RANGE = { min: 2, max: 12 } as const;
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
