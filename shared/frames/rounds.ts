import { sum } from '../basics/arrays.ts';
import type { Estimate } from '../basics/estimates.ts';
import type { ContenderView } from './frame.ts';
import type { Settings } from '../run/settings.ts';
import type { Selection, Share } from '../run/step.ts';

/** The selectors that can be run without any matching. */
export const ROUND_SELECTORS = ['multiway', 'two-way', 'forest', 'flags'] as const;
export type RoundSelector = (typeof ROUND_SELECTORS)[number];

export interface RoundSettings extends Omit<Settings, 'algorithm'> {
  algorithm: RoundSelector;
}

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
  /** Whether the rounds are multisets or vectors. */
  definition: 3 | 11;
  /** Set if the bound is the flag selector's own, in place of that definition's. */
  isOwnBound?: true;
  /** The element's draws, or its shares, in each stretch between gaps. */
  runs: number[];
  independent: number;
}

/** A selector's input: all multisets, or all probability vectors. */
export type Sequence = { elements: string[] } & (
  { multisets: number[][] } | { vectors: Share[][] }
);

/** All that a tournament knows of a contender. */
export interface Entrant {
  multiplicity: number;
  desired: number;
  /** Its entries of the win sequence. A rounded table cannot be read without them. */
  entries?: number[];
}

/** The round's m. */
export function drawsOf(entrants: Entrant[]): number {
  return sum(entrants.map(({ multiplicity }) => multiplicity));
}

/** The distribution of a contender's strength, given its desired chance. */
export interface StrengthLaw {
  /** Equal parts of [0, 1]: the chance of a strength there, and of that and beating fresh rivals. */
  bins: { chance: number; winning: number }[];
  winChance: number;
}

/** Why a loser does better next time. */
export interface EntryRule {
  /** The entry of a coin that does not fire, and of one that fires after 0, 1 and 2 of those. */
  idle: number;
  fired: number[];
  /** The mean of the next entry, if each is tossed as a coin and the last one lost, or won. */
  afterLoss: number;
  afterWin: number;
}

/** How many times a round is played again for each contender. */
export const ROLLS = 1000;

/** How often a contender won its rolls. */
export interface WinRate extends Estimate {
  /** What the mean tends to. */
  chance: number;
}
