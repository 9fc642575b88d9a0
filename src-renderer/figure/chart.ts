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
  /** Names it on the curve at this x, where the curves end too close together for the margin. */
  labelAt?: number;
  labelsLeft?: boolean;
}

export interface Chart {
  series: Series[];
  xLabel: string;
  yLabel?: string;
  /** Each fits the points if it is left out. */
  xDomain?: Point;
  yDomain?: Point;
  wholeX?: boolean;
}
