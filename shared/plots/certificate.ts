import type { Parameters } from '../run/algorithms.ts';

/** The two analyses of the multiway selector, by the algorithm that rests on each. */
export const ANALYSES = ['multiway', 'tracked'] as const;
export type AnalysisName = (typeof ANALYSES)[number];

/** Goes wherever the tracked Γ is explained. */
export const TRACKED_STANDING =
  'Two groups had the idea of this analysis before us: Farhadi and Hajiaghayi, and Huang, Patton, ' +
  'Yang and Zhao. The argument from these conditions to Γ is our own: it is not in ' +
  'Blanc and Charikar’s paper, and is not peer reviewed.';

export interface Condition {
  name: string;
  holds: boolean;
  /** The least room in the inequality: negative where it is broken. */
  margin: number;
  /** Where that least room is found. */
  where: string;
  /** Checked in outward-rounded arithmetic, with no allowance. The others are checked in doubles. */
  exact?: true;
  /** The margin could not be told from 0, so the condition is not taken to hold. */
  undecided?: true;
}

export interface Certificate extends Parameters {
  gamma: number;
  /** Decimals that Γ is proved to lie between. Only the tracked analysis has them. */
  gammaBounds?: Record<'lower' | 'upper', string>;
  certified: boolean;
  /** F(0) … F(10). */
  F: number[];
  conditions: Condition[];
  /** How far below 0 a margin may fall by rounding alone. */
  allowance: number;
  /** Whether (26) holds at every multiplicity, so that the selector can run at all. */
  hasTournament: boolean;
}

export interface MapCell extends Parameters {
  gamma: number;
  certified: boolean;
}

export interface TrackedCell extends Parameters {
  gamma: number;
  /** Whether (H1) to (H3) hold in doubles. (26) is too slow to check in every cell. */
  holds: boolean;
}

export interface CertificateMap {
  cells: MapCell[];
  /** The certified cell with the highest Γ. */
  best: MapCell;
  /** The same grid under the tracked analysis. Its best cell has the whole certificate. */
  tracked: { cells: TrackedCell[]; best: TrackedCell };
}
