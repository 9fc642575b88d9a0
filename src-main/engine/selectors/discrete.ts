import type { Selection } from '../../../shared/step.ts';

/** Where a selector writes its working. A simulation passes none, and so allocates nothing. */
export type Trace = Pick<Selection, 'contenders' | 'exchange'>;

/** Definition 1: takes a multiset of `size` elements each round, and picks one. */
export interface DiscreteSelector {
  readonly size: number;
  select(round: number, draws: readonly number[], trace?: Trace): number;
}

/** The multiplicity of the element in `slot`, or 0 if an earlier slot already has it. */
export function multiplicityFrom(draws: readonly number[], slot: number): number {
  let multiplicity = 0;
  for (let other = 0; other < draws.length; other++) {
    if (draws[other] !== draws[slot]) continue;
    if (other < slot) return 0;
    multiplicity++;
  }
  return multiplicity;
}

/** Records the contenders of a selector that has no win sequences. */
export function tracePlainContenders(draws: readonly number[], trace: Trace): void {
  draws.forEach((vertex, slot) => {
    const multiplicity = multiplicityFrom(draws, slot);
    if (multiplicity === 0) return;
    const noSequence = { counter: 0, entries: [], desired: null, strength: null };
    trace.contenders.push({ vertex, multiplicity, ...noSequence });
  });
}
