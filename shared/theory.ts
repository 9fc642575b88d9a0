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

/** The curves behind the multiway selector at one (m, p). */
export interface Theory {
  gamma: number;
  neverWin: Record<'multiway' | 'independent', Point[]>;
  curves: Record<'f' | 'a' | 'independent' | 'perfect', Point[]>;
  process: ProcessStep[];
  /** Between two entries of a win sequence, by their distance. */
  correlations: Point[];
  /** For each multiplicity from 1: (desired, chance of winning), by our tournament and the obvious one. */
  tournament: Record<'coupled' | 'obvious', Point[]>[];
  /** Theorem 2: (γ, Γ). */
  twoWay: Record<'curve', Point[]> & Record<'achieved' | 'ceiling', Point>;
  bestChoices: BestChoice[];
}

/** Lemma 2.1 for one choice of the two free probabilities. */
export interface PuzzleOutcome {
  /** The chances that b loses rounds 1 and 2, that b loses 2 and 3, and that a loses 1 and 3. */
  misses: [number, number, number];
  quality: number;
  gamma: number;
}

export const THEORY_FIGURES = [
  'never-win',
  'f-and-a',
  'process',
  'correlation',
  'tournament',
  'gamma-by-m',
  'two-way',
  'puzzle',
] as const;
export type TheoryFigure = (typeof THEORY_FIGURES)[number];
