import { range, sum } from '../../../shared/basics/arrays.ts';
import type { Theory } from '../../../shared/plots/theory.ts';
import type { Analysis } from '../../../shared/run/analysis.ts';
import { f, foldedPoisson, term } from '../analysis/analysis.ts';
import { plot } from './plot.ts';

const MOST_PIECES = 16;
const STREAKS = [0.5, 1.5];

/** The chances of 0, 1, … hits among `tries`. */
function binomial(tries: number, chance: number): number[] {
  return range(tries).reduce(
    (masses) =>
      [...masses, 0].map((mass, hits) => mass * (1 - chance) + (masses[hits - 1] ?? 0) * chance),
    [1],
  );
}

/** Why Poisson is the worst case (Lemma 5.1), and why f is log-concave where F is. */
export function shapePlots(
  analysis: Analysis,
  draws: number[],
): Pick<Theory, 'splitting' | 'inherits'> {
  const { m } = analysis;
  const F = (n: number): number => term(analysis.F, analysis.tailRatio, n);
  return {
    splitting: plot(
      range(MOST_PIECES).map((index) => index + 1),
      (pieces) => sum(binomial(m * pieces, 1 / pieces).map((mass, n) => mass * F(n))),
    ),
    inherits: {
      fractions: plot(draws, (n) => 1 - F(n + 1) / F(n)),
      losers: STREAKS.map((x) => {
        const masses = foldedPoisson(m * x, draws.length, 0);
        return { x, masses: plot(draws, (n) => (masses[n] * F(n)) / f(analysis, x)) };
      }),
    },
  };
}
