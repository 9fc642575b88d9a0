import type { Parameters } from './algorithms.ts';

/** All that the paper's primal-dual algorithm knows of an (F, m)-discrete OCS. */
export interface Analysis {
  kind: 'resets';
  m: number;
  /** F(0) … F(k*). Beyond k* it falls by `tailRatio` a step, as in (11). */
  F: number[];
  /** The sequence whose Poisson mean is a(x). It has the same tail as F. */
  A: number[];
  tailRatio: number;
  gamma: number;
  /** The r of Definition 11: how fast a share at a lower weight breaks the run above it. */
  resetRate: number;
}

/** The multiway selector, with its seed process followed through every gap. */
export interface ChargeAnalysis extends Parameters {
  kind: 'charge';
  /** By charge. α(w) is a band's masses times this. */
  A: number[];
  gamma: number;
  resetRate: 0;
}

/** The exponential clocks, with a vertex's age followed through every gap. */
export interface AgeAnalysis {
  kind: 'ages';
  gamma: number;
  resetRate: 0;
}

/** The semi-OCS, whose f has a closed form. */
export interface SemiAnalysis {
  kind: 'semi';
  gamma: number;
  resetRate: 0;
}

/** Those in which y and α(w) are curves f and a of a streak x. */
export type StreakAnalysis = Analysis | SemiAnalysis;
export type AnyAnalysis = StreakAnalysis | ChargeAnalysis | AgeAnalysis;

export function hasStreaks(analysis: AnyAnalysis | null): analysis is StreakAnalysis {
  return analysis?.kind === 'resets' || analysis?.kind === 'semi';
}
