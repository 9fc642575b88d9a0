export type Point = [x: number, y: number];

/** One index of the seed process of Definition 13. */
export interface ProcessStep {
  /** The paper's z. */
  charge: number;
  /** The paper's y: the charge if the step fires, and −1 if not. */
  score: number;
  /** W(y) */
  entry: number;
}

/** The best p on the grid for one m. */
export interface BestChoice {
  m: number;
  p: number;
  gamma: number;
  /** The right side of (14). */
  bound: number;
}

export interface SequencePlots {
  process: ProcessStep[];
  /** (score, W) */
  entries: Point[];
  meanEntry: number;
  /** Between two entries of a win sequence, by their distance. */
  correlations: Point[];
  /** For a few win sequences: Π(1 − entry) over the first n entries. */
  products: Point[][];
}

/** At one multiplicity. */
export interface TournamentPlots {
  /** (desired, chance of winning), by our tournament and by the obvious one. */
  coupled: Point[];
  obvious: Point[];
  rankByStrength: Point[];
  winsByStrength: Point[];
  /** (rank, the chance that it wins) */
  supply: Point[];
  /** (quantile, desired chance), as a staircase. */
  demand: Point[];
  /** The two sides of (26): the area of each curve above a threshold. */
  thresholds: Record<'threshold' | 'supply' | 'demand', number>[];
}

/** (5) as two areas that add up to 1. */
export interface RatioPlots {
  gamma: number;
  weight: Point[];
  lost: Point[];
  lostArea: number;
}

export interface GapStop {
  /** The vertex's share of the uncounted round. */
  share: number;
  /** The chance that it is drawn there, and the reset chance that covers this. */
  drawn: number;
  cut: number;
  /** On losing every counted round. */
  bound: number;
  trueChance: number;
}

/** Two equal streaks with one uncounted round between them. */
export interface GapStudy {
  /** Of each streak: its rounds, the sum of its shares, and f of that. */
  rounds: number;
  length: number;
  half: number;
  /** The bounds for one long streak, and for two separate ones. */
  joined: number;
  split: number;
  stops: GapStop[];
}

/** The curves behind the multiway selector at one (m, p). */
export interface Theory extends SequencePlots {
  gamma: number;
  neverWin: Record<'multiway' | 'independent', Point[]>;
  /** The number of draws that a whole unit of shares gives in (7), and the mean of F over it. */
  poisson: { masses: Point[]; mean: number };
  /** The bound for m draws, whole and cut after the first n. */
  cuts: Record<'joined' | 'split', Point[]>;
  curves: Record<'f' | 'a' | 'independent' | 'perfect', Point[]>;
  ratio: Record<'multiway' | 'independent', RatioPlots>;
  /** The weights of (9), alone and times F. */
  ratioSum: Record<'weight' | 'lost', Point[]>;
  /** For each multiplicity from 1. */
  tournament: TournamentPlots[];
  gap: GapStudy;
  /** P and D are divided by OPT, and the room P − D is not. */
  triangles: Record<'size' | 'primal' | 'dual' | 'room', number>[];
  /** F for the lab's rule and for fair coins; then Theorem 2, as (γ, Γ). */
  twoWay: Record<'neverWin' | 'independent' | 'curve', Point[]> &
    Record<'achieved' | 'forest' | 'ceiling' | 'puzzleCeiling', Point>;
  bestChoices: BestChoice[];
  /** Who wins each round between two vertices with equal shares, as a string of 0s and 1s. */
  tosses: Record<'fair' | 'selector', string>;
  /** The mean of F when a whole unit comes as so many equal shares. */
  splitting: Point[];
  /** The part of F that each further draw takes off, and the draws of those who lost a streak of `x`. */
  inherits: { fractions: Point[]; losers: { x: number; masses: Point[] }[] };
}

/** Lemma 2.1 for one choice of the two free probabilities. */
export interface PuzzleOutcome {
  /** The chances that b loses rounds 1 and 2, that b loses 2 and 3, and that a loses 1 and 3. */
  misses: [number, number, number];
  quality: number;
  gamma: number;
}
