import { num } from '../../../../shared/basics/numbers.ts';
import { caveat } from '../../../../shared/run/settings.ts';
import type { Point, RatioPlots, Theory } from '../../../../shared/plots/theory.ts';
import type { Chart } from '../../../figure/chart.ts';

const GREY = 'var(--muted)';

export function ratioAreas({ gamma, weight, lost, lostArea }: RatioPlots): Chart {
  return {
    xLabel: 'consecutive shares $x$',
    yLabel: 'the area under exp(−$x$) is 1',
    yDomain: [0, 1],
    hasKey: true,
    series: [
      {
        name: `under exp(−$x$) $f(x)$: ${num(lostArea, 5)}`,
        term: 'lost-area',
        points: lost,
        marks: 'area',
      },
      {
        name: `the rest: $Γ$ = ${num(gamma, 5)}`,
        term: 'won-area',
        dash: '6 3',
        points: weight,
        floor: lost,
        marks: 'area',
      },
    ],
  };
}

export function ratioSum({ ratioSum: { weight, lost }, ratio }: Theory): Chart {
  const { gamma, lostArea } = ratio.multiway;
  return {
    xLabel: 'draws $n$',
    yLabel: 'the weights of all $n$ add up to 1',
    xDomain: [-0.5, weight.length - 0.5],
    yDomain: [0, weight[0][1]],
    wholeX: true,
    hasKey: true,
    series: [
      {
        name: `weight × $F(n)$: ${num(lostArea, 5)} in all`,
        term: 'lost-area',
        points: lost,
        marks: 'bars',
      },
      {
        name: `the rest: $Γ$ = ${num(gamma, 5)}`,
        term: 'won-area',
        points: weight,
        floor: lost,
        marks: 'bars',
      },
    ],
  };
}

export function gammaByM({ bestChoices }: Theory): Chart {
  const pointsOf = (fits: boolean): Point[] =>
    bestChoices.filter(({ m, bound }) => m <= bound === fits).map(({ m, gamma }) => [m, gamma]);
  const common = { term: 'formula-ratio', labelsValues: true } as const;
  return {
    xLabel: 'draws per arrival $m$',
    yLabel: '$Γ$ by the formula, at the best $p$',
    xDomain: [1.5, bestChoices.length + 1.5],
    wholeX: true,
    hasKey: true,
    series: [
      { ...common, name: 'proved', points: pointsOf(true), marks: 'dots' },
      {
        ...common,
        name: caveat({ gamma: 0, failing: ['(14)'] }),
        points: pointsOf(false),
        marks: 'crosses',
      },
    ],
  };
}

export function rateByM({ bestChoices }: Theory): Chart {
  // Below this the bound is so high that it would flatten the crossing.
  const shown = bestChoices.filter(({ m }) => m >= 4);
  return {
    xLabel: 'draws per arrival $m$',
    yLabel: 'reset rate',
    wholeX: true,
    cursor: { label: 'Draws per arrival', symbol: '$m$', start: 6 },
    series: [
      {
        name: 'needed, $m$',
        term: 'draw-count',
        points: shown.map(({ m }) => [m, m]),
        marks: 'both',
      },
      {
        name: 'the most that (14) allows',
        term: 'most-draws',
        dash: '6 3',
        points: shown.map(({ m, bound }) => [m, bound]),
        marks: 'both',
      },
    ],
  };
}

export function triangles({ triangles }: Theory): Chart {
  const bySize = (value: 'primal' | 'dual' | 'room'): Point[] =>
    triangles.map((triangle) => [triangle.size, triangle[value]]);
  return {
    xLabel: 'the triangle’s size, which is also OPT',
    yDomain: [0, triangles[0].primal],
    cursor: { label: 'Size of the triangle', symbol: 'size', start: 30 },
    series: [
      { name: '$P/OPT$', term: 'P', points: bySize('primal') },
      { name: '$D/OPT$', term: 'D', dash: '6 3', points: bySize('dual') },
      { name: '$P − D$', term: 'triangle-room', points: bySize('room'), marks: 'both' },
    ],
  };
}

export function twoWay({ twoWay, bestChoices }: Theory): Chart {
  const best = Math.max(
    ...bestChoices.filter(({ m, bound }) => m <= bound).map(({ gamma }) => gamma),
  );
  const [ceiling] = twoWay.ceiling;
  const dot = { marks: 'dots', labelsPoint: true } as const;
  return {
    xLabel: 'quality $γ$ of a two-way selector',
    yLabel: '$Γ$',
    hasKey: true,
    series: [
      {
        name: `multiway, ${num(best, 5)}`,
        term: 'multiway',
        dash: '8 3',
        points: [
          [0, best],
          [1, best],
        ],
      },
      {
        name: 'no $γ$-OCS exists',
        color: GREY,
        dash: '2 3',
        points: twoWay.curve.filter(([quality]) => quality >= ceiling),
      },
      {
        name: '',
        term: 'pair-rule',
        points: twoWay.curve.filter(([quality]) => quality <= ceiling),
      },
      { ...dot, name: 'two-way', term: 'pair-rule', points: [twoWay.achieved] },
      { ...dot, name: 'forest', term: 'pair-rule', points: [twoWay.forest] },
      {
        ...dot,
        name: 'the ceiling of Section 2.4',
        term: 'pair-ceiling',
        points: [twoWay.ceiling],
      },
      { ...dot, name: 'Lemma 2.1’s bound', term: 'puzzle-ceiling', points: [twoWay.puzzleCeiling] },
    ],
  };
}
