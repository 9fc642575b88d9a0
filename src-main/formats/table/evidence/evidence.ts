import { sum } from '../../../../shared/arrays.ts';

/**
 * One row of a table of evidence: what is seen, what that counts for a reading or against it, and
 * how to tell. A test may answer with a number, which multiplies the points. The order of the rows
 * means nothing.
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
