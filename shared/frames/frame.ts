import type { Counts, Edge } from '../run/instance.ts';
import type { LevelProof } from './level.ts';
import type { Position } from '../run/position.ts';
import type { Holding, Round, TakenStretch } from '../run/run-reader.ts';
import type { Guarantee, Settings } from '../run/settings.ts';
import type { Account, Band, Contender, Stretch, Totals, Working } from '../run/step.ts';

/** All that the Step view draws at one position. Its size does not grow with the instance. */
export interface Frame {
  settings: Settings;
  guarantee: Guarantee;
  counts: Counts;
  position: Position;
  tick: number;
  lastTick: number;
  /** Steps taken: fewer than the arrivals only if the run was cut short. */
  steps: number;
  lanes: Lane[];
  /** The vertices that have a lane at every arrival. */
  pinned: number[];
  /** Null until the dummy has been drawn. */
  dummy: WinSequence | null;
  /** The arrivals around the current one. */
  arrivals: ArrivalView[];
  /** Null at the start. */
  step: StepView | null;
  /** Of the arrivals that have been through Account. */
  ledger: Ledger;
  /** The totals at this phase: P and D include the pour, and the value includes the match. */
  standing: Standing;
  /** Lemma 6.5 where the level cursor starts. Null if no neighbour takes a share. */
  level: LevelProof | null;
  /** At Account, its second case in that lane: just above the weight. Null if no band lies there. */
  levelAbove: LevelProof | null;
}

export interface WinSequence {
  /** The latest rounds, oldest first. */
  rounds: Round[];
  /** Entries not yet used. */
  upcoming: number[];
  /** Under the clocks, a vertex has this instead: its latest stretches, oldest first. */
  timeline?: TakenStretch[];
}

export interface Lane {
  vertex: number;
  label: string;
  bands: Band[];
  /** The bands before this step, once it has changed them. */
  ghost: Band[] | null;
  /** What this step has added to the two areas. */
  gained: { primal: number; alpha: number };
  /** Whether bands too thin to see were left out. */
  thinned: boolean;
  axisMax: number;
  primal: number;
  alpha: number;
  held: Holding | null;
  sequence: WinSequence;
}

export type EdgeState = 'future' | 'current' | 'held' | 'disposed' | 'unused';

export interface EdgeView extends Edge {
  state: EdgeState;
  optimal: boolean;
}

export interface ArrivalView {
  arrival: number;
  label: string;
  /** Whether the dummy won it, once that is known. */
  unmatched: boolean;
  /** Only those that end at a lane. */
  edges: EdgeView[];
}

export interface Neighbour extends Edge {
  label: string;
  heldBefore: Holding | null;
  alphaBefore: number;
  /** Γ·w_ij − α_i, before any share. */
  opening: number;
  share: number;
  /** Where its part of the bar of shares begins. */
  barStart: number;
  /** Points (share, offer); empty if the offer starts at or below 0. */
  curve: [number, number][];
  /** The chance of the reset (15); 0 if there is no run above the weight for it to break. */
  resetChance: number;
}

export interface ContenderView extends Contender {
  label: string;
}

/** The current arrival's whole step. A view shows only the part that its phase has reached. */
export interface StepView {
  label: string;
  degree: number;
  /** How many neighbours get a share. */
  sharers: number;
  /** Those that have a lane. Every contender does. */
  neighbours: Neighbour[];
  beta: number;
  dummyShare: number;
  darts: number[];
  draws: number[];
  contenders: ContenderView[];
  exchange: Working | null;
  /** Only in a race: those of the vertices that have a lane. */
  stretches?: Stretch[];
  winner: number;
  gain: number;
  account: Account;
  /** ΔP − ΔD, and whether it is at least 0. */
  surplus: number;
  balanced: boolean;
}

export interface Ledger extends Totals {
  /** The label of the last arrival counted. */
  after: string | null;
  /** Γ·OPT */
  floor: number;
  checks: { primalCoversDual: boolean; edgesCovered: boolean; dualCoversFloor: boolean };
}

export type Standing = Pick<Ledger, 'primal' | 'dual' | 'value' | 'optimum' | 'floor'>;
