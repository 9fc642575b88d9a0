import type { Edge } from '../../../shared/run/instance.ts';
import type { Account, Allocation, Share } from '../../../shared/run/step.ts';

/** Hears an arrival's shares before they are booked. If it throws, the matcher stays as it was. */
export type ShareListener = (shares: Share[], dummyShare: number) => void;

/** The deterministic half of an algorithm. It never learns who won. */
export interface Matcher {
  allocate(edges: readonly Edge[], onShares?: ShareListener): Allocation;
}

export function emptyAccount(): Account {
  return { primalGain: 0, alphaBelow: 0, alphaAbove: 0, betaBelow: 0, betaAbove: 0 };
}
