import { range } from '../../../shared/basics/arrays.ts';
import type { Theory } from '../../../shared/plots/theory.ts';
import type { Algorithm, Parameters } from '../../../shared/run/algorithms.ts';
import { strategyFor } from '../algorithms.ts';
import { shareBar } from '../selectors/continuous.ts';

const ROUNDS = 5000;
const HALVES = shareBar(
  [0, 1].map((vertex) => ({ vertex, share: 0.5 })),
  0,
);

/** The real selectors, on two vertices that share every round equally. */
export function tosses(parameters: Parameters, seed: number): Theory['tosses'] {
  const play = (algorithm: Algorithm): string => {
    const picker = strategyFor({ ...parameters, algorithm }).picker(seed, 2);
    return range(ROUNDS)
      .map((round) => picker.select(round, HALVES))
      .join('');
  };
  return { fair: play('independent'), selector: play('multiway') };
}
