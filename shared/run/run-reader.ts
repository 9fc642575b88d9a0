import type { AnyAnalysis } from './analysis.ts';
import type { Arrival, Counts, Edge } from './instance.ts';
import type { Guarantee, Settings } from './settings.ts';
import type { Band, Intake, Offer, Share, Step, Stretch, Totals } from './step.ts';

export interface RunHeader {
  settings: Settings;
  guarantee: Guarantee;
  analysis: AnyAnalysis | null;
  counts: Counts;
  /** Steps taken: fewer than the arrivals only if the run was cut short. */
  steps: number;
  lightest: number;
  heaviest: number;
}

/** A step without its bulky parts. */
export type StepSummary = Omit<Step, 'changes' | 'offers'> & { shares: Share[] };

/** The entries of a win sequence that one round used. */
export interface Round {
  arrival: number;
  label: string;
  counter: number;
  entries: number[];
  won: boolean;
}

/** A stretch of a timeline, with the round that took it. */
export interface TakenStretch extends Stretch, Share, Pick<Round, 'arrival' | 'label' | 'won'> {}

export interface Holding {
  arrival: number;
  label: string;
  weight: number;
}

export interface Outcome {
  label: string;
  /** The dummy's number if it stayed unmatched, or its step has not been taken. */
  winner: number;
  optimalPartner: number;
}

export interface ArrivalExcerpt extends Outcome {
  arrival: number;
  edges: Edge[];
}

/** The little of a step that a view of the whole run needs. */
export interface StepOutline extends Pick<Totals, 'primal' | 'value' | 'optimum'> {
  arrival: number;
  winner: number;
  draws: number[];
  primalGain: number;
  dualGain: number;
  shares: (Share & Edge)[];
}

export interface OptimalEdge extends Edge {
  arrival: number;
}

/** A recorded run, as the frames read it. "Before n" means after the first n arrivals. */
export interface RunReader {
  header(): RunHeader;
  offlineLabel(vertex: number): string;
  arrival(arrival: number): Arrival;
  outcome(arrival: number): Outcome;
  /** These arrivals, with their edges to these vertices alone. */
  excerpt(arrivals: number[], vertices: number[]): ArrivalExcerpt[];
  summary(arrival: number): StepSummary;
  offers(arrival: number): Offer[];
  totalsBefore(arrival: number): Totals;
  bandsBefore(vertex: number, arrival: number): Band[];
  intakesBefore(vertex: number, arrival: number): (Intake & { arrival: number })[];
  /** The latest `limit` rounds, oldest first. */
  roundsBefore(vertex: number, arrival: number, limit: number): Round[];
  /** The same, of a vertex's timeline. Only a run of the clocks has any to ask for. */
  stretchesBefore(vertex: number, arrival: number, limit: number): TakenStretch[];
  heldBefore(vertex: number, arrival: number): Holding | null;

  // These three go through the whole run.
  labels(): Record<'offline' | 'online', string[]>;
  outlines(): Iterable<StepOutline>;
  /** Of the whole instance. A stored run has them only once it is complete. */
  optimalEdges(): OptimalEdge[];
}
