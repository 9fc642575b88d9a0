import type { Competitor, Parameters } from '../run/algorithms.ts';
import type { Point } from './theory.ts';

export interface Rung {
  name: string;
  /** Whose result it is. */
  credit: string;
  ratio: number;
  kind: 'half' | 'pairs' | 'paper' | 'tracked' | 'vertex-weighted' | 'cited';
  /** Null for a result that the lab only cites. */
  run: (Parameters & { algorithm: Competitor }) | null;
}

/** The figures of the tracked analysis, at its own m and p, and the ratios that it stands among. */
export interface Beyond extends Parameters {
  /** From the lowest ratio up. */
  ladder: Rung[];
  limit: number;
  gamma: number;
  /** A(z), by charge. */
  worth: Point[];
  /** The chance of a charge of k or more: for a vertex that has lost some entries, and under π. */
  tails: Record<'loser' | 'fresh', Point[]>;
  /** Against a lighter arrival's share, for one band. */
  gap: Record<'refund' | 'cost' | 'resetCost', Point[]>;
  /** (Γ − μA, m·μ(I − T)A) for the states that short words of K and T lead to. */
  states: Point[];
  /** Γ at the best p, by m. The paper's stops where (14) fails. */
  byDraws: Record<'paper' | 'tracked', Point[]>;
}
