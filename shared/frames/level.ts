import type { MixturePart } from './probes.ts';
import type { Point } from '../plots/theory.ts';

/** The two sides of Lemma 6.5 at one level, for each unit of its width. */
export interface LevelGains {
  /** The fall of y. */
  primal: number;
  /** The fall of α(w). Above the weight, it is the reset's cost. */
  alpha: number;
  /** This level's part of β. Above the weight it is negative: the refund. */
  beta: number;
  spare: number;
}

/** Condition (20) at one place: `rate` copies of the drop must fit into the room. */
export interface ResetFit {
  /** Γ − a: the refund for each unit of share. */
  room: number;
  /** a − Γf: what one whole reset costs. */
  drop: number;
  fits: boolean;
}

/** A band's mixture (Remark 3) as one pair of curves, which obey (16) as f and a do. */
export interface BandCurves {
  /** Before the step. */
  parts: MixturePart[];
  /** The parts' mean x. */
  streak: number;
  /** E[c·f] and E[c·a] against the mean x, exactly through `streak` and `streak` + share. */
  f: Point[];
  a: Point[];
  /** Where the curves end. */
  reach: number;
  /** As the reader has set them, or else the algorithm's own. */
  gamma: number;
  rate: number;
  here: ResetFit;
  /** In slopes, as x → 0. This is (14). */
  atZero: ResetFit;
  /** The highest rate that fits there. Null if a reset costs nothing. */
  rateBound: number | null;
}

/** A band under the tracked analysis. Each list runs over the charge. */
export interface BandCharge {
  /** The chance of this charge and of no win so heavy. These add up to y. */
  before: number[];
  after: number[];
  /** What a reset would make of `after`: the same y, with the charge forgotten. */
  forgotten: number[];
  /** α(w) − Γy, which is what the charge is worth. A reset takes all of it. */
  luck: { before: number; after: number; withResets: number };
}

/** A band under the clocks. */
export interface BandAges {
  /**
   * The smoothed density of the age together with no win so heavy, from young to old, as a multiple
   * of a fresh vertex's. Entry k of n stands for e^(−λ·age) = 1 − (k + 1)/(n + 1). The mean is y.
   */
  before: number[];
  after: number[];
  /** α(w) − Γy, which is what the age is worth. */
  luck: { before: number; after: number };
}

/** One level of one lane, as the current arrival's share meets it. */
export interface LevelProof {
  vertex: number;
  level: number;
  /** The range of levels around it that have the same y and α(w), before and after. */
  from: number;
  upTo: number;
  /** 0 if the vertex has no edge to the arrival. */
  weight: number;
  share: number;
  before: { y: number; alpha: number };
  after: { y: number; alpha: number };
  gains: LevelGains;
  holds: boolean;
  /** A band is a pair of curves, a charge or an age. Greedy's is none of them. */
  curves: BandCurves | null;
  charge: BandCharge | null;
  ages?: BandAges;
}

/** The fraction in (20) against x, and the curves that it is made of. */
export interface ResetLimit {
  gamma: number;
  rate: number;
  /** Evenly spaced from 0. At 0 the room and the drop both vanish, so their slopes are given. */
  points: LimitPoint[];
}

export interface LimitPoint extends ResetFit {
  x: number;
  f: number;
  /** The solution of (16) that starts at the claimed Γ. */
  a: number;
  /** The one solution that stays bounded (24). */
  bounded: number;
  bound: number | null;
}

/** How far a reader may raise the claims. */
export const MOST_CLAIMED = { gamma: 0.7, rate: 20 } as const;

export type LevelPlace = Pick<LevelProof, 'vertex' | 'level'>;
