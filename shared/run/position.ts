import { type Algorithm, hasWinSequences, TRAITS } from './algorithms.ts';

export const PHASES = ['arrive', 'water-fill', 'sample', 'tournament', 'match', 'account'] as const;
export type Phase = (typeof PHASES)[number];

export const PHASE_NAMES: Record<Phase, string> = {
  arrive: 'Arrive',
  'water-fill': 'Water-fill',
  sample: 'Sample',
  tournament: 'Tournament',
  match: 'Match',
  account: 'Account',
};

export function phaseName(phase: Phase, algorithm: Algorithm): string {
  return phase === 'tournament' && !hasWinSequences({ algorithm }) ? 'Select' : PHASE_NAMES[phase];
}

export function phasesOf(algorithm: Algorithm): Phase[] {
  return PHASES.filter((phase) => !TRAITS[algorithm].skips.includes(phase));
}

/** Where an arrival's winner shows. An independent draw is its own winner, and greedy just matches. */
export function decidingPhase(algorithm: Algorithm): Phase {
  const phases = phasesOf(algorithm);
  return (['tournament', 'sample'] as const).find((phase) => phases.includes(phase)) ?? 'match';
}

export interface Position {
  arrival: number;
  phase: Phase;
}

/** The position before the first arrival: the last phase of "arrival −1". */
export const START: Position = { arrival: -1, phase: 'account' };

export function hasReached(position: Position, phase: Phase): boolean {
  return PHASES.indexOf(position.phase) >= PHASES.indexOf(phase);
}

/** The number of arrivals whose `phase` lies at or before the position. */
export function arrivalsThrough(position: Position, phase: Phase): number {
  return position.arrival + (hasReached(position, phase) ? 1 : 0);
}

/** Ticks count phases from the start. A phase that the algorithm lacks counts as the one before. */
export function tickOf(position: Position, algorithm: Algorithm): number {
  const phases = phasesOf(algorithm);
  const reached = phases.filter((phase) => hasReached(position, phase));
  return position.arrival * phases.length + reached.length;
}

export function positionAt(tick: number, algorithm: Algorithm): Position {
  if (tick <= 0) return START;
  const phases = phasesOf(algorithm);
  return {
    arrival: Math.floor((tick - 1) / phases.length),
    phase: phases[(tick - 1) % phases.length],
  };
}

/** The nearest position that a run of this algorithm and length has. */
export function clampPosition(position: Position, algorithm: Algorithm, steps: number): Position {
  const lastTick = steps * phasesOf(algorithm).length;
  return positionAt(Math.min(tickOf(position, algorithm), lastTick), algorithm);
}
