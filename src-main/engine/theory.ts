import { range } from '../../shared/arrays.ts';
import type { Parameters } from '../../shared/settings.ts';
import type { Point, Theory } from '../../shared/theory.ts';
import {
  a,
  f,
  multiwayAnalysis,
  term,
  TWO_WAY_QUALITY,
  twoWayAnalysis,
} from './analysis/analysis.ts';
import { entryCorrelations } from './analysis/correlation.ts';
import { bestChoice } from './analysis/parameter-search.ts';
import { QUALITY_CEILING } from './analysis/two-way-limit.ts';
import { entriesOf } from './analysis/win-distribution.ts';
import { winChanceOf } from './selectors/coupling.ts';
import { type StrengthTable, strengthTables } from './selectors/tournament.ts';
import { WinSequences } from './selectors/win-sequence.ts';

/** Rarer values crowd the top corner of a plot, and say nothing more. */
const PLOTTED_MASS = 1e-5;

const plot = (xs: number[], curve: (x: number) => number): Point[] => xs.map((x) => [x, curve(x)]);

function tournamentPoints(table: StrengthTable): Theory['tournament'][number] {
  const points: Theory['tournament'][number] = { coupled: [], obvious: [] };
  let deep = 1;
  for (const { desired, mass } of table.coupling.atoms) {
    const ownCell = { chance: 1, deep, shallow: Math.max(0, (deep -= mass)) };
    if (mass < PLOTTED_MASS) continue;
    points.coupled.push([desired, table.winChance(desired)]);
    points.obvious.push([desired, winChanceOf([ownCell], table.exponent)]);
  }
  return points;
}

export function theoryOf(parameters: Parameters, seed: number): Theory {
  const analysis = multiwayAnalysis(parameters);
  const sequences = new WinSequences(seed, parameters.p, entriesOf(parameters));
  const draws = range(15);
  const shares = range(61).map((step) => step / 20);
  const twoWayAt = (quality: number): Point => [quality, twoWayAnalysis(quality).gamma];

  return {
    gamma: analysis.gamma,
    neverWin: {
      multiway: plot(draws, (n) => term(analysis.F, analysis.tailRatio, n)),
      independent: plot(draws, (n) => (1 - 1 / parameters.m) ** n),
    },
    curves: {
      f: plot(shares, (x) => f(analysis, x)),
      a: plot(shares, (x) => a(analysis, x)),
      independent: plot(shares, (x) => Math.exp(-x)),
      perfect: plot(shares, (x) => Math.max(0, 1 - x)),
    },
    process: range(20).map((index) => {
      const charge = sequences.charge(0, index);
      return {
        charge,
        score: sequences.fires(0, index) ? charge : -1,
        entry: sequences.entry(0, index),
      };
    }),
    correlations: entryCorrelations(parameters, 8).map((correlation, index) => [
      index + 1,
      correlation,
    ]),
    tournament: strengthTables(parameters).map(tournamentPoints),
    twoWay: {
      curve: range(41).map((step) => twoWayAt(step / 40)),
      achieved: twoWayAt(TWO_WAY_QUALITY),
      ceiling: twoWayAt(QUALITY_CEILING),
    },
    bestChoices: range(7).map((index) => bestChoice(index + 2)),
  };
}
