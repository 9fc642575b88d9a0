import type { Analysis } from '../../../shared/run/analysis.ts';
import { sum } from '../../../shared/basics/arrays.ts';
import type { RatioPlots, Theory } from '../../../shared/plots/theory.ts';
import { f } from '../analysis/analysis.ts';
import { generate } from '../generators.ts';
import { ResetBooks } from '../matcher/books/reset-books.ts';
import { PrimalDualMatcher } from '../matcher/primal-dual.ts';
import { evenly, plot } from './plot.ts';

const TRIANGLES = [2, 3, 4, 6, 8, 10, 15, 20, 25, 30, 40, 50, 60];

/** The integrand of (5), under the weight e^(−x) whose area is 1. */
export function ratioPlots(analysis: Analysis): RatioPlots {
  const shares = evenly(4, 80);
  return {
    gamma: analysis.gamma,
    weight: plot(shares, (x) => Math.exp(-x)),
    lost: plot(shares, (x) => Math.exp(-x) * f(analysis, x)),
    lostArea: 1 - analysis.gamma,
  };
}

/** OPT is the triangle's size. */
export function triangles(analysis: Analysis): Theory['triangles'] {
  return TRIANGLES.map((size) => {
    const recipe = { offline: size, online: size, degree: size, seed: 0 };
    const matcher = new PrimalDualMatcher(new ResetBooks(analysis), size);
    const steps = generate({ ...recipe, family: 'triangular' }).online.map(({ edges }) =>
      matcher.allocate(edges),
    );
    const primal = sum(steps.map(({ account }) => account.primalGain));
    const dual = sum(
      steps.map(({ account, beta }) => account.alphaBelow + account.alphaAbove + beta),
    );
    return { size, primal: primal / size, dual: dual / size, room: primal - dual };
  });
}
