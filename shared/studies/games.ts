import { z } from 'zod';
import type { Edge, Instance } from '../run/instance.ts';
import type { Share } from '../run/step.ts';

export const placeSchema = z.object({
  view: z.string().max(40),
  /** The id of the lesson that is open. */
  lesson: z.string().max(500).nullable(),
});

/** Where the user is in the lab, apart from the session and its position. */
export type Place = z.output<typeof placeSchema>;

/** The size of the opening game's wide trap, which has twice as many arrivals. */
export const WIDE_TRAP = 4;

/** One play of the opening game. */
export interface TrapPlay {
  instance: Instance;
  /** Per arrival: its vertex, or null if none was free. */
  partners: (number | null)[];
  matched: number;
  optimum: number;
}

export interface OpeningFacts {
  /** What fair draws match on average, as a part of the optimum, as the trap grows. */
  averages: { arrivals: number; ratio: number }[];
  /** Γ with independent draws, and with the paper's selector. */
  independent: number;
  correlated: number;
  /** What the paper's algorithm matches in the game's wide trap, as a part of the optimum: a mean of simulated plays. */
  linkedAverage: number;
}

/** Each is a part of OPT, and null while OPT is 0. */
export interface Ratios {
  primal: number | null;
  greedy: number | null;
}

export interface AdversaryPreview {
  now: Ratios;
  /** With the proposed arrival. */
  next: Ratios;
  shares: Share[];
  /** The lowest P/OPT that an arrival sent in this session has led to, under this Γ. */
  best: number | null;
  /** The weights that the sliders offer and the hint searches. */
  scale: WeightScale;
}

export interface WeightScale {
  max: number;
  step: number;
}

export interface Hint {
  /** A strike lowers P/OPT at once. Bait does so together with the arrivals after it. */
  kind: 'strike' | 'bait' | 'none';
  edges: Edge[];
  /** How many arrivals the hints take from here, and the P/OPT that they lead to at most. */
  goal: { arrivals: number; ratio: number } | null;
}

/** What a reader can add to the Step view, and finds there again at the next launch. */
export const EXTRAS = ['everything', 'ratio', 'bars'] as const;
export type Extra = (typeof EXTRAS)[number];
