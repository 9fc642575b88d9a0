import type { Theory } from '../../../../shared/plots/theory.ts';
import type { Chart } from '../../../figure/chart.ts';

export function entries({ entries, meanEntry }: Theory): Chart {
  const xDomain: Chart['xDomain'] = [-1.5, entries.length - 1.5];
  return {
    xLabel: 'score',
    xDomain,
    yDomain: [0, 1],
    wholeX: true,
    hasKey: true,
    series: [
      { name: 'entry', term: 'W', points: entries, marks: 'bars', labelsValues: true },
      {
        name: 'the mean entry, $1/m$',
        term: 'mean-entry',
        dash: '5 3',
        points: xDomain.map((score) => [score, meanEntry]),
      },
    ],
  };
}

export function correlation({ correlations }: Theory): Chart {
  return {
    xLabel: 'distance between two entries',
    yLabel: 'correlation',
    yDomain: [Math.min(...correlations.map(([, value]) => value)), 0],
    wholeX: true,
    cursor: { label: 'Distance', symbol: 'distance', start: 1 },
    series: [{ name: 'exact', term: 'correlation', points: correlations, marks: 'both' }],
  };
}

const BY_DRAWS = {
  xLabel: 'consecutive draws $n$',
  yLabel: 'chance of losing them all, at most',
  yDomain: [0, 1],
  wholeX: true,
} satisfies Partial<Chart>;

const drawsCursor = (start: number): Chart['cursor'] => ({ label: 'Draws', symbol: '$n$', start });

export function neverWin({ neverWin }: Theory): Chart {
  return {
    ...BY_DRAWS,
    cursor: drawsCursor(10),
    series: [
      { name: 'independent', term: 'independent', dash: '5 3', points: neverWin.independent },
      { name: '$F(n)$', term: 'F', points: neverWin.multiway, marks: 'both' },
    ],
  };
}

export function products({ products: [first, ...others], neverWin }: Theory): Chart {
  return {
    ...BY_DRAWS,
    cursor: drawsCursor(6),
    series: [
      { name: 'one win sequence', term: 'product', points: first },
      ...others.map((points) => ({ name: '', term: 'product', points, marks: 'faint' }) as const),
      { name: 'the mean of all, $F(n)$', term: 'F', points: neverWin.multiway, marks: 'both' },
      { name: 'independent', term: 'independent', dash: '5 3', points: neverWin.independent },
    ],
  };
}

export function pairs({ twoWay }: Theory): Chart {
  return {
    ...BY_DRAWS,
    cursor: drawsCursor(2),
    series: [
      { name: 'fair coins', term: 'independent', dash: '5 3', points: twoWay.independent },
      { name: 'the lab’s two-way rule', term: 'pair-rule', points: twoWay.neverWin, marks: 'both' },
    ],
  };
}
