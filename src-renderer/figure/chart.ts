import type { TermName } from '../../shared/terms/terms.ts';
import type { Point } from '../../shared/plots/theory.ts';
import { term } from '../terms/term.ts';

/** A term's colour, which also ties the marks to that term's words, or any other. */
export type Paint = { term: TermName } | { color: string };

export type Series = Paint & {
  /** Our own words, with $maths$. */
  name: string;
  dash?: string;
  points: Point[];
  /** A line if left out. */
  marks?: 'dots' | 'both' | 'crosses' | 'bars' | 'area' | 'faint';
  /** Where its bars or its area begin, at the same x as its points. 0 if left out. */
  floor?: Point[];
  /** Names it beside its last point, and not with the others. */
  labelsPoint?: boolean;
  /** Writes each point's value beside it. */
  labelsValues?: boolean;
};

export interface Chart {
  series: Series[];
  xLabel: string;
  yLabel?: string;
  /** Each fits the points if it is left out. */
  xDomain?: Point;
  yDomain?: Point;
  wholeX?: boolean;
  /** Names the curves above the plot, and not in the right margin. */
  hasKey?: boolean;
  /**
   * A line that can be dragged from one point of the first series to the next. The key then gives
   * every curve's value there.
   */
  cursor?: { label: string; symbol: string; start: number };
}

/** Spread on a series' marks. */
export function paintOf(paint: Paint): { style: string } {
  return 'term' in paint ? term(paint.term) : { style: `color: ${paint.color}` };
}

export const plainName = (name: string): string => name.replace(/[$_{}]/g, '');

export function valueAt(
  { points = [] }: { points?: Point[] },
  across: number | undefined,
): number | undefined {
  return points.find(([x]) => x === across)?.[1];
}

/** The index of the value that is closest to the one wanted. */
export function nearest(values: number[], wanted: number): number {
  const distances = values.map((value) => Math.abs(value - wanted));
  return distances.indexOf(Math.min(...distances));
}
