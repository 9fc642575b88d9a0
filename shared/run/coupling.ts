/** One value that the desired chance (25) can take. */
export interface Atom {
  desired: number;
  mass: number;
}

/**
 * With this chance a contender's rank u is uniform on an interval. Intervals are given by depth,
 * 1 − u, because the top cells are too thin for doubles near 1.
 */
export interface Slice {
  chance: number;
  shallow: number;
  deep: number;
}

/** A slice that belongs to the atoms from `from` up to, and without, `to`. */
export interface Block extends Slice {
  from: number;
  to: number;
}

/** How a contender's entries pick their atom, where the atoms are rounded up. */
export interface Rounding {
  /** W(−1), from which an entry's excess is measured. */
  idle: number;
  /** By atom: the greatest total excess that it stands for. */
  tops: number[];
}

/** The values that a tournament serves at one multiplicity, in rising order. */
export interface DesiredLaw {
  atoms: Atom[];
  /** Absent where the values are exact. */
  rounding?: Rounding;
}

/** How desired chances are turned into ranks, at one multiplicity. Plain data, and slow to compute. */
export interface Coupling extends DesiredLaw {
  blocks: Block[];
}
