import type { Band, Share } from '../run/step.ts';

/** The part of a lane that a pour moves. */
export interface PouredLane extends Share {
  bands: Band[];
  primal: number;
  alpha: number;
  /** 0 if no band lies above the weight. */
  resetChance: number;
}

/** The state partway through a pour, or past its end, where the shares add up to more than 1. */
export interface PourStop {
  /** The shares' sum, the dummy's included. The real step is the stop at 1. */
  poured: number;
  level: number;
  dummyShare: number;
  /** Each lane whose vertex makes an offer. */
  lanes: PouredLane[];
  /** These three count every neighbour, with a lane or without. */
  primalGain: number;
  alphaGain: number;
  /** The right side of (22). */
  betaPart: number;
}
