import type { Analysis } from '../../../shared/run/analysis.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { parametersSchema } from '../../../shared/run/schemas.ts';
import { ageAnalysis } from '../../engine/analysis/ages.ts';
import {
  a,
  f,
  independentAnalysis,
  multiwayAnalysis,
  term,
  TWO_WAY_QUALITY,
  twoWayAnalysis,
} from '../../engine/analysis/analysis.ts';
import { resetRateBound } from '../../engine/analysis/certificate.ts';
import { entryCorrelations } from '../../engine/analysis/correlation.ts';
import { FLAGS_GAMMA } from '../../engine/analysis/flag-counts.ts';
import { bestChoice, bestTracked } from '../../engine/analysis/parameter-search.ts';
import { semiAnalysis } from '../../engine/analysis/semi-curves.ts';
import { PUZZLE_CEILING, QUALITY_CEILING } from '../../engine/analysis/two-way-limit.ts';
import { winChance } from '../../engine/analysis/win-distribution.ts';
import { RANKING_GAMMA } from '../../engine/experiments/ranking.ts';
import { CITED } from '../../engine/plots/ladder.ts';
import { FOREST_QUALITY } from '../../engine/selectors/forest.ts';
import { type FocusedFrame, required } from './focused-frame.ts';

/** Live values that depend on the selector, and not on the instance. */
export const OF_THEORY: Record<string, (at: FocusedFrame) => number> = {
  'rate-bound': ({ analysis }) => resetRateBound(analysis),
  'two-way-quality': () => TWO_WAY_QUALITY,
  'two-way-gamma': () => twoWayAnalysis().gamma,
  'two-way-ceiling': () => twoWayAnalysis(PUZZLE_CEILING).gamma,
  'two-way-limit': () => twoWayAnalysis(QUALITY_CEILING).gamma,
  'independent-gamma': () => independentAnalysis().gamma,
  'forest-quality': () => FOREST_QUALITY,
  'forest-gamma': () => twoWayAnalysis(FOREST_QUALITY).gamma,
  'balance-gamma': () => semiAnalysis().gamma,
  'ranking-gamma': () => RANKING_GAMMA,
  'clocks-gamma': () => ageAnalysis().gamma,
  'flags-gamma': () => FLAGS_GAMMA,
  'gao-gamma': () => CITED.gao,
  'farhadi-gamma': () => CITED.farhadi,
};

function whole(number: number): number {
  if (Number.isInteger(number)) return number;
  throw new LabError(`${number} is not a whole number.`);
}

function draws(m: number): number {
  const { error } = parametersSchema.shape.m.safeParse(m);
  if (error) throw new LabError(error.issues[0].message);
  return m;
}

function bestFor(m: number): Analysis & { p: number } {
  const { p } = bestChoice(draws(m));
  return { ...multiwayAnalysis({ m, p }), p };
}

/** Of one number: {{name NUMBER}}. */
export const OF_NUMBER: Record<string, (at: FocusedFrame, number: number) => number> = {
  F: ({ analysis }, n) => term(analysis.F, analysis.tailRatio, whole(n)),
  'F-independent': ({ analysis }, n) => (1 - 1 / analysis.m) ** n,
  f: ({ analysis }, x) => f(analysis, x),
  'f-independent': (_, x) => f(independentAnalysis(), x),
  'f-squared': ({ analysis }, x) => f(analysis, x) ** 2,
  a: ({ analysis }, x) => a(analysis, x),
  W: ({ frame }, score) => winChance(whole(score), frame.settings),
  correlation: ({ frame }, distance) =>
    required(
      entryCorrelations(frame.settings, whole(distance)).at(-1),
      'a distance is at least 1.',
    ),
  'best-p': (_, m) => bestFor(m).p,
  'best-gamma': (_, m) => bestFor(m).gamma,
  'best-bound': (_, m) => resetRateBound(bestFor(m)),
  'best-room': (_, m) => resetRateBound(bestFor(m)) - m,
  'tracked-gamma': (_, m) => bestTracked(draws(m)).gamma,
};
