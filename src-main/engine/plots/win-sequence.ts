import type { Parameters } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { Point, SequencePlots } from '../../../shared/plots/theory.ts';
import { entryCorrelations } from '../analysis/correlation.ts';
import { entriesOf, winChance } from '../analysis/win-distribution.ts';
import { WinSequences } from '../selectors/win-sequence.ts';
import { plot } from './plot.ts';

const SAMPLES = 12;

export function sequencePlots(
  parameters: Parameters,
  seed: number,
  draws: number[],
): SequencePlots {
  const sequences = new WinSequences(seed, parameters.p, entriesOf(parameters));
  const runningProduct = (owner: number): Point[] =>
    plot(draws, (n) =>
      sequences.advance(owner, { counter: 0, charge: sequences.charge(owner, 0) }, n),
    );

  return {
    process: range(20).map((index) => {
      const charge = sequences.charge(0, index);
      return {
        charge,
        score: sequences.fires(0, index) ? charge : -1,
        entry: sequences.entry(0, index),
      };
    }),
    entries: plot(
      range(8).map((index) => index - 1),
      (score) => winChance(score, parameters),
    ),
    meanEntry: 1 / parameters.m,
    correlations: entryCorrelations(parameters, 8).map((correlation, index) => [
      index + 1,
      correlation,
    ]),
    products: range(SAMPLES).map(runningProduct),
  };
}
