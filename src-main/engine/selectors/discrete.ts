import type { Selection } from '../../../shared/run/step.ts';

/** Where a selector writes its working. A simulation passes none, and so allocates nothing. */
export type Trace = Pick<Selection, 'contenders' | 'exchange'>;

/** Definition 1: takes a multiset of `size` elements each round, and picks one. */
export interface DiscreteSelector {
  readonly size: number;
  select(round: number, draws: readonly number[], trace?: Trace): number;
}

/** Records the contenders of a selector that has no win sequences. */
export function tracePlainContenders(draws: readonly number[], trace: Trace): void {
  for (const vertex of new Set(draws)) {
    const multiplicity = draws.filter((draw) => draw === vertex).length;
    trace.contenders.push({
      vertex,
      multiplicity,
      counter: 0,
      entries: [],
      desired: null,
      strength: null,
    });
  }
}
