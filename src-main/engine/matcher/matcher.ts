import type { Edge } from '../../../shared/run/instance.ts';
import type { Account, Allocation } from '../../../shared/run/step.ts';

/** The deterministic half of an algorithm. It never learns who won. */
export interface Matcher {
  allocate(edges: readonly Edge[]): Allocation;
}

export function emptyAccount(): Account {
  return { primalGain: 0, alphaBelow: 0, alphaAbove: 0, betaBelow: 0, betaAbove: 0 };
}
