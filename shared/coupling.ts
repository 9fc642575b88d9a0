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

/** How desired chances are turned into ranks, at one multiplicity. Plain data, and slow to compute. */
export interface Coupling {
  atoms: Atom[];
  blocks: Block[];
}
