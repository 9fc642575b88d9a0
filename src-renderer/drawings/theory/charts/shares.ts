import { num } from '../../../../shared/basics/numbers.ts';
import type { GapStop, GapStudy, Point, Theory } from '../../../../shared/plots/theory.ts';
import type { Chart } from '../../../figure/chart.ts';

export function poisson({ poisson, neverWin }: Theory): Chart {
  const xDomain: Point = [-0.5, poisson.masses.length - 0.5];
  return {
    xLabel: 'draws $n$',
    xDomain,
    yDomain: [0, 1],
    wholeX: true,
    hasKey: true,
    series: [
      {
        name: 'chance that $N = n$, at $x = 1$',
        term: 'count',
        points: poisson.masses,
        marks: 'bars',
      },
      { name: '$F(n)$', term: 'F', points: neverWin.multiway, marks: 'both' },
      {
        name: `its mean, $f(1)$ = ${num(poisson.mean, 5)}`,
        term: 'f',
        dash: '5 3',
        points: xDomain.map((n) => [n, poisson.mean]),
      },
    ],
  };
}

export function fAndA({ curves }: Theory): Chart {
  return {
    xLabel: 'consecutive shares $x$',
    yLabel: 'bound on losing them all, and what is owed',
    yDomain: [0, 1],
    cursor: { label: 'Consecutive shares', symbol: '$x$', start: 1 },
    series: [
      { name: 'independent', term: 'independent', dash: '5 3', points: curves.independent },
      { name: '$f(x)$', term: 'f', points: curves.f },
      { name: 'perfect', term: 'perfect', dash: '1.5 3', points: curves.perfect },
      { name: '$a(x)$', term: 'a', dash: '8 3', points: curves.a },
    ],
  };
}

const along = ({ stops }: GapStudy, read: (stop: GapStop) => number): Point[] =>
  stops.map((stop) => [stop.share, read(stop)]);

/** Where every picture of the gap opens: a reset is then as likely as not. */
export const openingStop = ({ stops }: GapStudy): number =>
  stops.findIndex(({ cut }) => cut > 0.499);

const shareCursor = (gap: GapStudy): Chart['cursor'] => ({
  label: 'Share',
  symbol: '$s$',
  start: gap.stops[openingStop(gap)].share,
});

export function drawn({ gap }: Theory): Chart {
  return {
    xLabel: 'a vertex’s share $s$ of one round',
    yDomain: [0, 1],
    cursor: shareCursor(gap),
    series: [
      { name: 'chance of being drawn', term: 'drawn', points: along(gap, ({ drawn }) => drawn) },
      {
        name: '$ρ$ = min(1, $m s$)',
        term: 'cut',
        dash: '6 3',
        points: along(gap, ({ cut }) => cut),
      },
    ],
  };
}

export function gapChart(gap: GapStudy): Chart {
  return {
    xLabel: 'the gap’s share $s$',
    yLabel: 'chance of losing every counted round',
    cursor: shareCursor(gap),
    series: [
      { name: 'two streaks', term: 'split', dash: '5 3', points: along(gap, () => gap.split) },
      { name: 'one streak', term: 'joined', dash: '2 3', points: along(gap, () => gap.joined) },
      { name: 'the bound', term: 'gap-bound', points: along(gap, ({ bound }) => bound) },
      { name: 'true', term: 'true-chance', points: along(gap, ({ trueChance }) => trueChance) },
    ],
  };
}

export function cuts({ cuts }: Theory): Chart {
  const draws = cuts.joined.length - 1;
  return {
    xLabel: 'draws before the cut, $n$',
    yLabel: `bound on losing ${draws} draws`,
    wholeX: true,
    cursor: { label: 'Draws before the cut', symbol: '$n$', start: draws / 2 },
    series: [
      { name: `cut, $F(n) F(${draws} − n)$`, term: 'split', points: cuts.split, marks: 'both' },
      { name: `whole, $F(${draws})$`, term: 'joined', dash: '2 3', points: cuts.joined },
    ],
  };
}
