import type { Intake, Stretch } from '../run/step.ts';

/** One share that a vertex took, and what its round used of the vertex's win sequence or timeline. */
export interface Spent extends Intake {
  arrival: number;
  label: string;
  /** Empty if it was not drawn, or not yet. */
  entries: number[];
  /** Under the clocks, in place of entries. Absent until its round has been run. */
  stretch?: Stretch;
}

/** A vertex's latest shares, oldest first. */
export interface Spending {
  vertex: number;
  shares: Spent[];
  /** The heaviest edge of those that are left out. 0 if none is. */
  heaviestEarlier: number;
}

/**
 * What each share is to a level (Definition 11). A lighter one is a gap only once a streak has begun
 * there: before that it has nothing to break.
 */
export function rolesAt(
  { shares, heaviestEarlier }: Spending,
  level: number,
): ('counted' | 'gap' | 'early')[] {
  let hasBegun = heaviestEarlier > 0 && heaviestEarlier >= level;
  return shares.map(({ weight }) => {
    if (weight < level) return hasBegun ? 'gap' : 'early';
    hasBegun = true;
    return 'counted';
  });
}
