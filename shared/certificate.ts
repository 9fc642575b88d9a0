import type { Parameters } from './algorithms.ts';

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

export interface CertificateMap {
  cells: MapCell[];
  /** The certified cell with the highest Γ. */
  best: MapCell;
}
