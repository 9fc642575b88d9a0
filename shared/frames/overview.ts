import type { Holding } from '../run/run-reader.ts';
import type { Guarantee, Settings } from '../run/settings.ts';

/** The arrivals from `from` up to, and without, `to`. */
export interface Stretch {
  from: number;
  to: number;
}

/** The running totals at the end of a stretch, as parts of OPT. Null while OPT is 0. */
export type RunningRatios = { primal: number; value: number } | null;

/**
 * A vertex takes a share of an edge that is lighter than one that it had a share of before. In the
 * paper's books that is a reset (15). The other books need none.
 */
export type LighterName = 'reset' | 'lighter arrival';

export const RUN_EVENTS = ['reset', 'disposal', 'tightest', 'lowest'] as const;
export type RunEvent = (typeof RUN_EVENTS)[number];

export interface EventPlace {
  /** Null if the run has no such event. */
  tick: number | null;
  /** The vertex that it happens to, if it is not about the whole step. */
  vertex: number | null;
}

export interface TimelineBin extends Stretch {
  ratios: RunningRatios;
  /** How many of its arrivals have one. */
  resets: number;
  disposals: number;
}

/** The backdrop of the timeline. */
export interface RunTimeline {
  bins: TimelineBin[];
  lighterName: LighterName;
  /** The arrival whose ΔD is the largest part of its ΔP. */
  tightest: { arrival: number; label: string; part: number } | null;
  /** The arrival after which P/OPT is least. */
  lowest: { arrival: number; label: string; part: number } | null;
}

/** Why a vertex did not get its partner in the optimal matching: where in that step it dropped out. */
export const CAUSES = ['no-share', 'not-drawn', 'not-picked'] as const;
export type Cause = (typeof CAUSES)[number];

/** value = optimum − the sum of `lost` + `madeUp` */
export interface LossAccount {
  settings: Settings;
  guarantee: Guarantee;
  value: number;
  optimum: number;
  lost: Record<Cause, { weight: number; vertices: number }>;
  /** The part of each that most seeds would lose too. The rest is this seed's bad luck. */
  usual: Record<Cause, number>;
  /** The seeds that were tried for that, and their mean value. Null if there are no coins. */
  otherSeeds: { count: number; mean: number } | null;
  /** What vertices hold beyond their optimal edges. */
  madeUp: { weight: number; vertices: number };
}

/** The first arrival that two runs give to different vertices. */
export interface Parting {
  arrival: number;
  label: string;
  /** One for each run. Null if it leaves the arrival unmatched. */
  winners: ({ label: string; share: number } | null)[];
}

export interface RunLosses {
  /** The session's run, and then the one that it is compared with. */
  accounts: LossAccount[];
  parting: Parting | null;
}

/** What became of the arrival that a vertex has in the optimal matching. */
export interface Miss {
  cause: Cause;
  share: number;
  /** Null if it stayed unmatched. */
  winner: string | null;
  fate: 'kept' | 'disposed-at-once' | 'disposed-later' | 'unmatched';
}

export interface MatchingRow {
  vertex: number;
  label: string;
  held: Holding | null;
  optimal: Holding | null;
  /** The optimal edge's weight less the held one's. Below 0 if the vertex does better. */
  loss: number;
  /** Set if the loss is above 0. */
  miss: Miss | null;
  /** What it holds in the second run. */
  rivalHeld: Holding | null;
}

export interface PageRow extends MatchingRow {
  /** The part of its loss that most seeds would have too. */
  usualLoss: number;
}

export const MATCHING_SORTS = ['vertex', 'held', 'optimal', 'loss', 'rival'] as const;
export type MatchingSort = (typeof MATCHING_SORTS)[number];

export interface MatchingPage {
  first: number;
  total: number;
  rows: PageRow[];
  /** Those of the pinned vertices that are not on this page. */
  pinned: PageRow[];
}

export const MAP_ORDERS = ['loss', 'instance'] as const;
export type MapOrder = (typeof MAP_ORDERS)[number];

/** A stretch of the run, and the places from `top` up to `bottom` in the order of the vertices. */
export interface MapWindow extends Stretch {
  top: number;
  bottom: number;
}

export interface MapColumn extends Stretch {
  /** Set if it is one arrival. */
  label: string | null;
}

export interface MapRow extends Pick<MapWindow, 'top' | 'bottom'> {
  vertices: number;
  /** Its first vertex. */
  vertex: number;
  label: string;
  isPinned: boolean;
}

/** Sums over the edges between a row and a column. */
export interface MapCell {
  row: number;
  column: number;
  share: number;
  wins: number;
  disposals: number;
  resets: number;
  /** Edges of the optimal matching, and the loss of the vertices that missed them. */
  optimal: number;
  lost: number;
  /** Of the heaviest edge that has a share or is optimal. */
  weight: number;
}

export interface MapPanel {
  settings: Settings;
  guarantee: Guarantee;
  lighterName: LighterName;
  /** Only those in which something happens. */
  cells: MapCell[];
  /** For each column. */
  ratios: RunningRatios[];
  /** For each row, over the whole run. */
  losses: number[];
}

/** Vertices against time, in no more rows and columns than were asked for. */
export interface RunMap {
  window: MapWindow;
  columns: MapColumn[];
  rows: MapRow[];
  /** One for each run, on the same rows and columns. */
  panels: MapPanel[];
}

export interface Found {
  /** The best few. */
  matches: { index: number; label: string }[];
  total: number;
}

export interface SearchResult {
  vertices: Found;
  arrivals: Found;
}

export const MOST_PINS = 4;
export const MAP_LIMITS = { rows: 60, columns: 160 } as const;
