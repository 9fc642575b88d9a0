import { num } from '../../../../shared/basics/numbers.ts';
import type { Point, Theory } from '../../../../shared/plots/theory.ts';
import type { Chart } from '../../../figure/chart.ts';

export function promised({ curves }: Theory): Chart {
  return {
    xLabel: 'the streak’s shares add up to $x$',
    yLabel: 'chance of losing them all, at most',
    yDomain: [0, 1],
    cursor: { label: 'Streak', symbol: '$x$', start: 0.5 },
    series: [{ name: '$f(x)$', term: 'f', points: curves.f }],
  };
}

export function chord({ neverWin: { multiway } }: Theory): Chart {
  const points = multiway.slice(0, 11);
  const [[, third], [, fourth]] = multiway.slice(3);
  return {
    xLabel: 'draws $n$',
    yDomain: [0, 1],
    wholeX: true,
    hasKey: true,
    series: [
      { name: '$F(n)$', term: 'F', points, marks: 'both' },
      {
        name: 'the line through $n$ = 3 and 4',
        term: 'chord',
        dash: '5 3',
        points: points
          .map(([n]): Point => [n, third + (n - 3) * (fourth - third)])
          .filter(([, height]) => height >= 0),
      },
    ],
  };
}

export function splitting({ splitting: points, poisson }: Theory): Chart {
  return {
    xLabel: 'equal shares that add up to 1',
    yLabel: 'bound on losing them all',
    wholeX: true,
    cursor: { label: 'Number of shares', symbol: 'shares', start: 2 },
    series: [
      { name: 'the mean of $F$', term: 'F', points, marks: 'both' },
      {
        name: 'Poisson, $f(1)$',
        term: 'f',
        dash: '5 3',
        points: points.map(([pieces]) => [pieces, poisson.mean]),
      },
    ],
  };
}

export function inherits({ inherits: { fractions, losers } }: Theory): Chart {
  return {
    xLabel: 'draws so far, $n$',
    wholeX: true,
    hasKey: true,
    series: [
      {
        name: 'the fraction that the next draw takes off',
        term: 'fraction',
        points: fractions,
        marks: 'both',
      },
      ...losers.map(({ x, masses }, index) => ({
        name: `losers’ draws at $x$ = ${num(x)}`,
        term: 'count' as const,
        dash: index === 0 ? '2 3' : undefined,
        points: masses,
      })),
    ],
  };
}
