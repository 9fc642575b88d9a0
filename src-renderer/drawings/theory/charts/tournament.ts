import type { Point, TournamentPlots } from '../../../../shared/plots/theory.ts';
import type { Chart } from '../../../figure/chart.ts';

export function rivals({ rankByStrength, winsByStrength }: TournamentPlots): Chart {
  return {
    xLabel: 'strength',
    yDomain: [0, 1],
    cursor: { label: 'Strength', symbol: 'strength', start: 0.75 },
    series: [
      { name: 'the rank $u$ that gives it', term: 'rank', dash: '6 3', points: rankByStrength },
      { name: 'its chance of beating all rivals', term: 'supply', points: winsByStrength },
    ],
  };
}

export function promise({ coupled, obvious }: TournamentPlots, isSurplus: boolean): Chart {
  const shown = (points: Point[]): Point[] =>
    points.map(([desired, chance]) => [
      desired,
      isSurplus ? Math.round(1e12 * (chance - desired)) / 1e12 : chance,
    ]);
  const isFlat = shown([...coupled, ...obvious]).every(([, surplus]) => Math.abs(surplus) < 1e-6);
  return {
    xLabel: 'chance asked for',
    yLabel: isSurplus ? 'chance of winning, less the chance asked for' : 'chance of winning',
    xDomain: [0, 1],
    yDomain: isFlat ? [-0.02, 0.02] : undefined,
    hasKey: true,
    series: [
      {
        name: 'the promise',
        color: 'var(--ink)',
        dash: '2 3',
        points: shown([
          [0, 0],
          [1, 1],
        ]),
      },
      { name: 'ranking alone', term: 'rank-alone', dash: '6 3', points: shown(obvious) },
      { name: 'mixed ranks', term: 'rank-mixed', points: shown(coupled), marks: 'both' },
    ],
  };
}
