import type { Totals } from '../run/step.ts';

/** One value of x in a band's mixture (Remark 3), and its terms of y and α. */
export interface MixturePart {
  x: number;
  chance: number;
  /** E[c | x] */
  c: number;
  y: number;
  alpha: number;
}

/** What the neighbours would take at a level that the user chose. */
export interface TrialFilling {
  level: number;
  shares: { vertex: number; share: number }[];
  total: number;
}

export interface HistoryPoint extends Pick<Totals, 'primal' | 'dual' | 'value' | 'optimum'> {
  arrivals: number;
  floor: number;
}

export interface SlackRow {
  vertex: number;
  arrival: number;
  offline: string;
  online: string;
  weight: number;
  alpha: number;
  beta: number;
  /** α_i + β_j − ratio·w_ij, with a rounding error shown as 0. */
  slack: number;
  holds: boolean;
}

export interface LedgerDetail {
  history: HistoryPoint[];
  /** The edges of the latest arrivals, newest first. */
  slack: SlackRow[];
}
