/** The vertex number of Section 6.4's dummy. An arrival that it wins stays unmatched. */
export const DUMMY = -1;

/** The levels in (previous upTo, upTo], on which y_i(w) and α_i(w) are constant. */
export interface Band {
  upTo: number;
  y: number;
  alpha: number;
}

export interface Share {
  vertex: number;
  share: number;
}

export interface LevelChange extends Share {
  /** The vertex's step functions after the step. */
  bands: Band[];
}

/** The coefficients of one neighbour's offer as a function of its share. */
export interface Offer {
  vertex: number;
  /** ∫(Γ − α_i(w)) over the levels above the edge's weight. */
  debt: number;
  /** The rest of the offer, in the form that the algorithm's books give it. */
  terms: number[];
}

export interface Contender {
  vertex: number;
  multiplicity: number;
  /** The counter k(i) of Figure 2 before this round: how many entries were already used. */
  counter: number;
  /** The win-sequence entries that this round uses; empty for selectors that have none. */
  entries: number[];
  desired: number | null;
  strength: number | null;
}

export type Tag = 'blank' | 'picked' | 'passed';

/** One round of the two-way rule. Tags are in the order of the two draws. */
export interface Exchange {
  role: 'send' | 'receive';
  before: [Tag, Tag];
  after: [Tag, Tag];
  /** The draw whose tag was written or read, or null if a receiver found both blank. */
  side: 0 | 1 | null;
}

/** The link from an element's latest round to this one. */
export interface Arc {
  from: number;
  kept: boolean;
  /** The element's lead as that round stored it. */
  lead: number;
}

/** One round of the forest rule. Each pair is in the order of the two draws. */
export interface Inheritance {
  role: 'inherit';
  /** Null for an element that has had no round. At most one is kept. */
  arcs: [Arc | null, Arc | null];
  /** The first draw's lead before and after. The second's is its negative. */
  before: number;
  after: number;
  /** The chance that the first draw had of winning. */
  chance: number;
}

export interface Candidate extends Share {
  /** The sum of its earlier shares. */
  total: number;
  hasWon: boolean;
  chance: number;
}

/** One round of the semi-OCS. */
export interface Reweighting {
  role: 'reweight';
  /** Of those with a share, the winner and a few of the largest, in rising order of vertex. */
  candidates: Candidate[];
}

/** The part of a vertex's timeline that one share took. */
export interface Stretch {
  vertex: number;
  /** The time since the vertex's last point, as the stretch began. */
  age: number;
  /** Its Poisson points, measured from its start. */
  points: number[];
  /** When the vertex's clock rang in that round. */
  clock: number;
}

/** One round of the clocks. The vertices' own clocks are with their stretches. */
export interface Race {
  role: 'race';
  /** Null if the dummy has no share. */
  dummyClock: number | null;
}

/** One round of the flag rule. It is played in the Selector view, and never stored. */
export interface Probe {
  role: 'probe';
  /** The draw whose flag was read, and then flipped. */
  side: 0 | 1;
  /** Whether each draw's flag was up. */
  before: [boolean, boolean];
}

/** How a selector with no tournament came to its winner. */
export type Working = Exchange | Inheritance | Reweighting | Race | Probe;

export interface Selection {
  /** Where each draw fell on the bar of shares, in [0, 1). */
  darts: number[];
  /** The multiset, in the order drawn. */
  draws: number[];
  contenders: Contender[];
  exchange: Working | null;
  /** Only in a race: one for each vertex with a share, in rising order of vertex. */
  stretches?: Stretch[];
  winner: number;
}

/** Lemma 6.5's terms for one step, split at each edge's weight. ΔP lies wholly below it. */
export interface Account {
  primalGain: number;
  alphaBelow: number;
  alphaAbove: number;
  betaBelow: number;
  betaAbove: number;
}

/** Running totals after a step. */
export interface Totals {
  primal: number;
  dual: number;
  value: number;
  /** The offline optimum of the arrivals so far. */
  optimum: number;
  edges: number;
  bands: number;
  /** Edges that broke α_i + β_j ≥ Γ·w_ij. */
  failedEdges: number;
  /** Steps that broke ΔP ≥ ΔD, or lowered some α_i. */
  failedSteps: number;
}

export const NO_TOTALS: Totals = {
  primal: 0,
  dual: 0,
  value: 0,
  optimum: 0,
  edges: 0,
  bands: 0,
  failedEdges: 0,
  failedSteps: 0,
};

/** The deterministic half of a step. */
export interface Allocation {
  beta: number;
  dummyShare: number;
  /** One for each vertex with a share, in rising order of vertex. */
  changes: LevelChange[];
  /** Only those that start above 0. */
  offers: Offer[];
  account: Account;
}

export interface Step extends Allocation {
  arrival: number;
  selection: Selection;
  /** The weight that the winner gained over what it held; 0 if it disposed of the new edge. */
  gain: number;
  totals: Totals;
}

/** A share that a vertex once took, and the weight of that edge. */
export interface Intake {
  weight: number;
  share: number;
}
