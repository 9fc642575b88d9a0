import { defaultParameters } from '../../../shared/run/algorithms.ts';
import type { ChargeAnalysis } from '../../../shared/run/analysis.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import type { Beyond } from '../../../shared/plots/beyond.ts';
import type { Point } from '../../../shared/plots/theory.ts';
import { dot } from '../analysis/analysis.ts';
import { bestChoice, bestTracked } from '../analysis/parameter-search.ts';
import { losingStep, passingStep, stepOn, trackedAnalysis } from '../analysis/tracked.ts';
import { chargeMasses } from '../analysis/win-distribution.ts';
import { RANKING_GAMMA } from '../experiments/ranking.ts';
import { chargedLevel } from '../matcher/one-level.ts';
import { ladder } from './ladder.ts';
import { evenly, plot } from './plot.ts';

/** The share that the plotted band has taken before its gap. */
const STREAK = 0.5;
const LOST_ENTRIES = 12;

function gapPlots(analysis: ChargeAnalysis): Beyond['gap'] {
  const shares = evenly(0.25, 50);
  const levels = shares.map((share) =>
    chargedLevel(analysis, [{ weight: 1, share: STREAK }], 1, { share, isBelow: false }),
  );
  const byShare = (read: (level: (typeof levels)[number]) => number): Point[] =>
    levels.map((level, index) => [shares[index], read(level)]);
  return {
    refund: byShare(({ gains }) => Math.abs(gains.beta)),
    cost: byShare(({ gains }) => gains.alpha),
    resetCost: byShare(({ charge }) => (charge ? charge.luck.before - charge.luck.withResets : 0)),
  };
}

function statePlots(analysis: ChargeAnalysis): Pick<Beyond, 'states' | 'tails'> {
  const { m, p, A, gamma } = analysis;
  const [K, T] = [losingStep(analysis), passingStep(analysis)];
  const fresh = chargeMasses(p);
  const after = (lost: number, passed: number): number[] =>
    range(lost + passed).reduce((masses, k) => stepOn(masses, k < lost ? K : T), fresh);
  const tailsOf = (masses: number[]): Point[] =>
    plot(range(21), (k) => sum(masses.slice(k)) / sum(masses));
  return {
    states: range(LOST_ENTRIES).flatMap((index) =>
      [0, 1, 2, 4, 8].map((passed): Point => {
        const masses = after(index + 1, passed);
        const alpha = dot(masses, A);
        return [gamma - alpha, m * (alpha - dot(stepOn(masses, T), A))];
      }),
    ),
    tails: { loser: tailsOf(after(LOST_ENTRIES, 0)), fresh: tailsOf(fresh) },
  };
}

export function beyondPlots(): Beyond {
  const analysis = trackedAnalysis(defaultParameters('tracked'));
  const { m, p, gamma, A } = analysis;
  const draws = range(m - 1).map((index) => index + 2);
  const paper = draws.slice(0, 7).map((count) => bestChoice(count));
  return {
    m,
    p,
    gamma,
    ladder: ladder(),
    limit: RANKING_GAMMA,
    worth: plot(range(A.length), (z) => A[z]),
    gap: gapPlots(analysis),
    ...statePlots(analysis),
    byDraws: {
      paper: paper.filter((best) => best.m <= best.bound).map((best) => [best.m, best.gamma]),
      tracked: plot(draws, (count) => bestTracked(count).gamma),
    },
  };
}
