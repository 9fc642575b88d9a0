import type { Estimate } from './estimates.ts';
import type { ContenderView } from './frame.ts';
import type { Selection, Share } from './step.ts';

/** One round of a selector that is run without any matching. */
export interface PlayedRound extends Selection {
  contenders: ContenderView[];
  /** Empty if the round was given as a multiset. */
  shares: Share[];
  dummyShare: number;
}

export interface PlayedRounds {
  elements: string[];
  rounds: PlayedRound[];
}

/** The chance that one element wins none of a set of rounds. */
export interface NeverWin extends Estimate {
  trials: number;
  bound: number;
  definition: 3 | 11;
  /** The element's draws, or its shares, in each stretch between gaps. */
  runs: number[];
  independent: number;
}

/** A selector's input: all multisets, or all probability vectors. */
export type Sequence = { elements: string[] } & (
  { multisets: number[][] } | { vectors: Share[][] }
);
