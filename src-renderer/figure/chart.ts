import type { Point } from '../../shared/theory.ts';

export interface Series {
  /** Our own words, with $maths$. */
  name: string;
  color: string;
  dash?: string;
  points: Point[];
  /** A line if left out. */
  marks?: 'dots' | 'both' | 'crosses';
  /** Names it beside its last point, and not in the right margin. */
  labelsPoint?: boolean;
}

export interface Chart {
  series: Series[];
  xLabel: string;
  yLabel?: string;
  /** Each fits the points if it is left out. */
  xDomain?: Point;
  yDomain?: Point;
  wholeX?: boolean;
  /** Names the curves in the top right corner, where they end too close together for the margin. */
  hasKey?: boolean;
}
