import { sum } from '../../../../shared/basics/arrays.ts';

/**
 * One rule for scoring a reading: its name, its points for or against, and its test. A test may
 * answer with a number, which multiplies the points. The order of the rules does not matter.
 */
export type Evidence<Subject> = [
  name: string,
  points: number,
  test: (subject: Subject) => boolean | number,
];

export interface Finding {
  name: string;
  points: number;
}

/** A reading that leads by fewer points than this is no clear winner. */
export const CLEAR_LEAD = 2;

export function weigh<Subject>(table: Evidence<Subject>[], subject: Subject): Finding[] {
  return table
    .map(([name, points, test]) => ({ name, points: points * Number(test(subject)) }))
    .filter(({ points }) => points !== 0);
}

export function scoreOf(findings: Finding[]): number {
  return sum(findings.map(({ points }) => points));
}

export function countOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length;
}
