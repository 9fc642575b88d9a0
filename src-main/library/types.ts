// The library's types. They are published, so they import only from files that need no package.
import type { Estimate } from '../../shared/basics/estimates.ts';
import type { Certificate } from '../../shared/plots/certificate.ts';
import type { Algorithm, Competitor, Parameters } from '../../shared/run/algorithms.ts';
import type { Counts } from '../../shared/run/instance.ts';
import type { Band, Contender } from '../../shared/run/step.ts';

/** A number stands for its text, and comes back as text. */
export type Id = string | number;

export interface Arrival<Name extends Id = string> {
  id: Name;
  /** By offline id. A weight of 0 is no edge. */
  weights: Record<string, number | undefined>;
}

/** The lab's JSON. */
export interface Instance<Name extends Id = string> {
  offline: readonly Name[];
  online: readonly Arrival<Name>[];
}

/** An offline vertex's id, or null for the dummy, which leaves the arrival unmatched. */
export type Draw = string | null;

/** A selector of one's own. */
export interface Selector {
  name: string;
  /** Draws in a round. */
  m: number;
  /** The bound that it claims on losing a streak of k draws, as in Definition 3. */
  F: (k: number) => number;
  /** Called once for each run or trial. What it returns is called in each round, and picks a draw. */
  create: (random: () => number) => (draws: Draw[]) => Draw | undefined;
}

/** The defaults are the command line's. */
export interface Settings<Chosen = Algorithm | Selector> extends Partial<Parameters> {
  algorithm?: Chosen;
  seed?: number;
}

export interface SimulateOptions extends Omit<Settings, 'algorithm'> {
  algorithms?: readonly (Competitor | Selector)[];
  trials?: number;
  /** `random` gives each trial a fresh order of arrivals. */
  order?: 'given' | 'random';
}

export interface WorstCaseOptions extends Settings {
  offline: number;
  online: number;
}

export interface Optimum {
  value: number;
  /** In the order of the arrivals. */
  matching: { offline: string; online: string; weight: number }[];
}

/** One arrival's step. `primal`, `dual` and `value` are running totals. */
export interface OnlineStep {
  online: string;
  beta: number;
  primal: number;
  dual: number;
  value: number;
  /** The shares, by offline id. */
  p: Record<string, number>;
  dummy: number;
  /** The step functions of the vertices with a share, after the step. */
  levels: Record<string, Band[]>;
  draws: Draw[];
  contenders: (Omit<Contender, 'vertex'> & { id: Draw })[];
  /** Only for `clocks`: each vertex with a share, then the dummy if it has one. The least clock wins. */
  race?: { id: Draw; wait: number | null; rank: number; clock: number }[];
  winner: Draw;
}

export interface Step extends OnlineStep {
  /** Of the arrivals so far. */
  optimum: number;
}

export interface Matcher {
  arrive: (arrival: Arrival<Id>) => OnlineStep;
}

export interface Ratio {
  algorithm: string;
  gamma: number;
  /** Whether every hypothesis behind Γ holds. */
  certified: boolean;
  failing: string[];
  /** Where Γ comes from, if that is not a published proof of what runs here. */
  standing?: string;
}

export interface Run extends Ratio, Parameters {
  instance: Counts;
  seed: number;
  steps: Step[];
  value: number;
  primal: number;
  dual: number;
  optimum: number;
  complete: boolean;
}

export interface Trial {
  seed: number;
  value: number;
}

/** It has its own m and p only where they are not the simulation's. */
export interface Outcome extends Ratio, Estimate, Partial<Parameters> {
  /** In random order, the mean of P. Null for an algorithm that has no P. */
  primal: number | null;
  /** Only for `flags`, whose mean is at least its D. In random order, the mean of D. */
  dual?: number;
  worst: Trial;
  median: Trial;
  best: Trial;
}

export interface Simulation extends Parameters {
  optimum: number;
  trials: number;
  seed: number;
  /** Absent if the arrivals kept their order. */
  order?: 'random';
  results: Outcome[];
}

/** What Theorem 6 gives for a selector of one's own, if its F is true. */
export interface ClaimCertificate extends Omit<Certificate, 'p' | 'hasTournament'> {
  standing: string;
}

export interface Refutation {
  /** One round to a line, as the Selector view reads them. */
  rounds: string;
  element: string;
  /** The rounds, from 1, that it lost every one of. Its other rounds are the gaps. */
  counted: number[];
  /** How often it did so in the confirming trials, and how often F allows. */
  observed: number;
  bound: number;
  trials: number;
}
