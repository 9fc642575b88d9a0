import type { Parameters } from '../../shared/run/algorithms.ts';
import { range } from '../../shared/basics/arrays.ts';
import type { Point, Theory } from '../../shared/plots/theory.ts';
import {
  a,
  f,
  foldedPoisson,
  independentAnalysis,
  multiwayAnalysis,
  term,
  TWO_WAY_QUALITY,
  twoWayAnalysis,
} from './analysis/analysis.ts';
import { gapStudy } from './analysis/gap.ts';
import { bestChoice } from './analysis/parameter-search.ts';
import { PUZZLE_CEILING, QUALITY_CEILING } from './analysis/two-way-limit.ts';
import { evenly, plot } from './plots/plot.ts';
import { ratioPlots, triangles } from './plots/ratio.ts';
import { shapePlots } from './plots/shape.ts';
import { tosses } from './plots/tosses.ts';
import { tournamentPlots } from './plots/tournament.ts';
import { sequencePlots } from './plots/win-sequence.ts';
import { FOREST_QUALITY } from './selectors/forest.ts';
import { strengthTables } from './selectors/tournament.ts';

const DRAWS = range(15);
const SHARES = evenly(3, 60);

function twoWayPlots(): Theory['twoWay'] {
  const at = (quality: number): Point => [quality, twoWayAnalysis(quality).gamma];
  const neverWin = (quality: number): Point[] => {
    const { F, tailRatio } = twoWayAnalysis(quality);
    return plot(range(7), (n) => term(F, tailRatio, n));
  };
  return {
    neverWin: neverWin(TWO_WAY_QUALITY),
    independent: neverWin(0),
    curve: evenly(1, 40).map(at),
    achieved: at(TWO_WAY_QUALITY),
    forest: at(FOREST_QUALITY),
    ceiling: at(QUALITY_CEILING),
    puzzleCeiling: at(PUZZLE_CEILING),
  };
}

export function theoryOf(parameters: Parameters, seed: number): Theory {
  const { m } = parameters;
  const analysis = multiwayAnalysis(parameters);
  const tables = strengthTables(parameters);
  const F = (n: number): number => term(analysis.F, analysis.tailRatio, n);
  const poisson = foldedPoisson(m, DRAWS.length, 0);
  const weight = (n: number): number => m ** n / (m + 1) ** (n + 1); // (9)

  return {
    gamma: analysis.gamma,
    ...sequencePlots(parameters, seed, DRAWS),
    ...shapePlots(analysis, DRAWS),
    tosses: tosses(parameters, seed),
    neverWin: {
      multiway: plot(DRAWS, F),
      independent: plot(DRAWS, (n) => (1 - 1 / m) ** n),
    },
    poisson: { masses: plot(DRAWS, (n) => poisson[n]), mean: f(analysis, 1) },
    cuts: {
      joined: plot(range(m + 1), () => F(m)),
      split: plot(range(m + 1), (n) => F(n) * F(m - n)),
    },
    curves: {
      f: plot(SHARES, (x) => f(analysis, x)),
      a: plot(SHARES, (x) => a(analysis, x)),
      independent: plot(SHARES, (x) => Math.exp(-x)),
      perfect: plot(SHARES, (x) => Math.max(0, 1 - x)),
    },
    ratio: { multiway: ratioPlots(analysis), independent: ratioPlots(independentAnalysis()) },
    ratioSum: { weight: plot(DRAWS, weight), lost: plot(DRAWS, (n) => weight(n) * F(n)) },
    tournament: tables.map((table) => tournamentPlots(table, m)),
    gap: gapStudy(parameters, analysis, tables),
    triangles: triangles(analysis),
    twoWay: twoWayPlots(),
    bestChoices: range(7).map((index) => bestChoice(index + 2)),
  };
}
