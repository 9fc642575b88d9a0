import { greatest } from '../../../../shared/basics/arrays.ts';
import type { Beyond } from '../../../../shared/plots/beyond.ts';
import { num } from '../../../../shared/basics/numbers.ts';
import type { Chart } from '../../../figure/chart.ts';

export function worth({ worth, gamma, m }: Beyond): Chart {
  return {
    xLabel: 'charge $z$',
    yLabel: `what a unit of mass adds to $α_i(w)$, at $m$ = ${m}`,
    wholeX: true,
    cursor: { label: 'Charge', symbol: '$z$', start: 0 },
    series: [
      { name: '$A(z)$', term: 'worth', points: worth, marks: 'both' },
      {
        name: 'its mean under $π$, which is $Γ$',
        term: 'gamma',
        dash: '2 3',
        points: worth.map(([z]) => [z, gamma]),
      },
    ],
  };
}

export function gapCost({ gap, m }: Beyond): Chart {
  return {
    xLabel: 'the lighter arrival’s share $s$',
    yLabel: `at one level above its weight, at $m$ = ${m}`,
    cursor: { label: 'The lighter arrival’s share', symbol: '$s$', start: 0.04 },
    series: [
      { name: 'refund', term: 'refund', points: gap.refund },
      { name: 'cost, tracked', term: 'cost', dash: '6 3', points: gap.cost },
      { name: 'cost, with resets', term: 'with-resets', dash: '2 3', points: gap.resetCost },
    ],
  };
}

export function states({ states, m }: Beyond): Chart {
  const most = greatest(states.map(([room]) => room));
  return {
    xLabel: 'the room $Γ − μA$',
    yLabel: `$m$ times the cost of one entry, at $m$ = ${m}`,
    hasKey: true,
    series: [
      {
        name: 'the room',
        term: 'room',
        points: [
          [0, 0],
          [most, most],
        ],
      },
      {
        name: 'a state $μ$: some losses, then a gap',
        term: 'state',
        points: states,
        marks: 'dots',
      },
    ],
  };
}

export function tails({ tails, p }: Beyond): Chart {
  return {
    xLabel: 'a threshold $k$',
    yLabel: `the chance of a charge of $k$ or more, at $p$ = ${num(p)}`,
    wholeX: true,
    cursor: { label: 'Threshold', symbol: '$k$', start: 6 },
    series: [
      { name: 'after a run of losses', term: 'mass', points: tails.loser, marks: 'both' },
      { name: 'under $π$', term: 'forgotten', dash: '2 3', points: tails.fresh },
    ],
  };
}

export function trackedByM({ byDraws }: Beyond): Chart {
  return {
    xLabel: 'draws per arrival $m$',
    yLabel: '$Γ$, at the best $p$',
    wholeX: true,
    yDomain: [0.5, 0.56],
    cursor: { label: 'Draws per arrival', symbol: '$m$', start: 6 },
    series: [
      { name: 'tracked', term: 'tracked', points: byDraws.tracked },
      {
        name: 'the paper, while (14) holds',
        term: 'multiway',
        points: byDraws.paper,
        marks: 'dots',
      },
    ],
  };
}
