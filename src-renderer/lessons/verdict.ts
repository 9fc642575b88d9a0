import type { Prediction } from '../../shared/lesson.ts';

export type Verdict = 'right' | 'partly' | 'wrong';

/** An answer is partly right if it has a right option in it, but is not the whole right answer. */
export function verdictOn({ options, isMultiple }: Prediction, answer: number[]): Verdict {
  const hasRight = answer.some((index) => options[index].isRight);
  const isWhole = isMultiple
    ? options.every(({ isRight }, index) => isRight === answer.includes(index))
    : hasRight;
  if (isWhole) return 'right';
  return hasRight ? 'partly' : 'wrong';
}
