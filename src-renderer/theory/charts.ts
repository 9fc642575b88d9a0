import { caveat } from '../../shared/settings.ts';
import type { Point, Theory } from '../../shared/theory.ts';
import type { Chart, Series } from '../figure/chart.ts';

const INK = 'var(--ink)';
const GREY = 'var(--muted)';
const hue = (index: number): string => `var(--vertex-${index % 12})`;

function neverWin({ neverWin }: Theory): Chart {
  return {
    xLabel: 'consecutive draws $n$',
    yLabel: 'chance of losing them all',
    yDomain: [0, 1],
    wholeX: true,
    series: [
      { name: 'independent', color: GREY, dash: '5 3', points: neverWin.independent },
      { name: '$F(n)$', color: hue(0), points: neverWin.multiway, marks: 'both' },
    ],
  };
}

function fAndA({ curves }: Theory): Chart {
  return {
    xLabel: 'consecutive shares $x$',
    yLabel: 'chance of losing them all, and the dual’s curve',
    yDomain: [0, 1],
    hasKey: true,
    series: [
      { name: 'independent, exp(−$x$)', color: GREY, dash: '5 3', points: curves.independent },
      { name: '$f(x)$', color: hue(0), points: curves.f },
      { name: 'perfect, (1 − $x$)₊', color: GREY, dash: '1.5 3', points: curves.perfect },
      { name: '$a(x)$', color: hue(1), dash: '8 3', points: curves.a },
    ],
  };
}

function correlation({ correlations }: Theory): Chart {
  return {
    xLabel: 'distance between two entries',
    yLabel: 'correlation',
    yDomain: [Math.min(...correlations.map(([, value]) => value)), 0],
    wholeX: true,
    series: [{ name: '', color: hue(0), points: correlations, marks: 'both' }],
  };
}

export function tournamentChart(
  { tournament }: Theory,
  multiplicity: number,
  isSurplus: boolean,
): Chart {
  const { coupled, obvious } = tournament[Math.min(multiplicity, tournament.length) - 1];
  const shown = (points: Point[]): Point[] =>
    points.map(([desired, chance]) => [
      desired,
      isSurplus ? Math.round(1e12 * (chance - desired)) / 1e12 : chance,
    ]);
  return {
    xLabel: 'desired chance',
    yLabel: isSurplus ? 'chance of winning, less the chance desired' : 'chance of winning',
    xDomain: [0, 1],
    yDomain: isSurplus && multiplicity === 1 ? [-0.02, 0.02] : undefined,
    series: [
      {
        name: 'the promise',
        color: INK,
        dash: '2 3',
        points: shown([
          [0, 0],
          [1, 1],
        ]),
      },
      { name: 'ranking alone', color: hue(1), dash: '6 3', points: shown(obvious) },
      { name: 'tournament', color: hue(0), points: shown(coupled), marks: 'both' },
    ],
  };
}

function gammaByM({ bestChoices }: Theory): Chart {
  const pointsOf = (fits: boolean): Point[] =>
    bestChoices.filter(({ m, bound }) => m <= bound === fits).map(({ m, gamma }) => [m, gamma]);
  const series: Series[] = [
    { name: '', color: GREY, dash: '2 3', points: bestChoices.map(({ m, gamma }) => [m, gamma]) },
    {
      name: caveat({ gamma: 0, failing: ['(14)'] }),
      color: 'var(--bad)',
      points: pointsOf(false),
      marks: 'crosses',
    },
    { name: 'proved', color: hue(0), points: pointsOf(true), marks: 'both', labelsPoint: true },
  ];
  return {
    xLabel: 'draws per arrival $m$',
    yLabel: '$Γ$ by the formula, at the best $p$',
    wholeX: true,
    series,
  };
}

function twoWay({ twoWay, bestChoices }: Theory): Chart {
  const best = Math.max(
    ...bestChoices.filter(({ m, bound }) => m <= bound).map(({ gamma }) => gamma),
  );
  const [ceiling] = twoWay.ceiling;
  return {
    xLabel: 'quality $γ$ of a two-way selector',
    yLabel: '$Γ$',
    series: [
      {
        name: 'multiway',
        color: hue(2),
        dash: '8 3',
        points: [
          [0, best],
          [1, best],
        ],
      },
      {
        name: 'impossible',
        color: GREY,
        dash: '2 3',
        points: [twoWay.ceiling, ...twoWay.curve.filter(([quality]) => quality > ceiling)],
      },
      {
        name: '',
        color: hue(0),
        points: [...twoWay.curve.filter(([quality]) => quality < ceiling), twoWay.ceiling],
      },
      {
        name: 'the lab’s rule',
        color: hue(0),
        points: [twoWay.achieved],
        marks: 'dots',
        labelsPoint: true,
      },
      {
        name: 'the ceiling',
        color: hue(1),
        points: [twoWay.ceiling],
        marks: 'dots',
        labelsPoint: true,
      },
    ],
  };
}

export const CHARTS = {
  'never-win': neverWin,
  'f-and-a': fAndA,
  correlation,
  'gamma-by-m': gammaByM,
  'two-way': twoWay,
};
