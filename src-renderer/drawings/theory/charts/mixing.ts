import { range } from '../../../../shared/basics/arrays.ts';
import type { Point } from '../../../../shared/plots/theory.ts';
import type { Chart } from '../../../figure/chart.ts';

/** How often the lesson's small case ignores the ask, and takes a rank from the whole of [0, 1]. */
const MIXED = 1 / 3;

/** The chance of a rank above each threshold, for an ask that owns the half which starts at `from`. */
function tail(from: number): Point[] {
  return range(21).map((step) => {
    const threshold = step / 20;
    const own = Math.max(0, Math.min(1, 2 * (from + 0.5 - threshold)));
    return [threshold, (1 - MIXED) * own + MIXED * (1 - threshold)];
  });
}

export function mixing(): Chart {
  return {
    xLabel: 'a threshold $t$',
    yLabel: 'chance of a rank above $t$',
    yDomain: [0, 1],
    hasKey: true,
    cursor: { label: 'Threshold', symbol: '$t$', start: 0.5 },
    series: [
      { name: 'the high ask', term: 'high-ask', points: tail(0.5) },
      { name: 'the low ask', term: 'low-ask', dash: '5 3', points: tail(0) },
    ],
  };
}
