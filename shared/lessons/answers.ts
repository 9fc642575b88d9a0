import { z } from 'zod';
import type { Lesson, Prediction } from './lesson.ts';

export const MOST_ANSWER_LENGTH = 5000;

export const answerSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('choice'), chosen: z.array(z.int().min(0)).max(1000) }),
  z.object({ kind: z.literal('number'), value: z.number() }),
  z.object({ kind: z.literal('text'), text: z.string().max(MOST_ANSWER_LENGTH) }),
  /** The reader asked to be shown the answer. */
  z.object({ kind: z.literal('shown') }),
]);
export type StudentAnswer = z.infer<typeof answerSchema>;

/** "q1", "q2", …, through the whole lesson. */
export const questionKeySchema = z.string().regex(/^q[1-9]\d{0,3}$/);
export type Answers = Partial<Record<string, StudentAnswer>>;

export type Verdict = 'right' | 'partly' | 'wrong';

/** Null for free text, which a person must read, and for an answer that was not given. */
export function verdictOn(
  { options, isMultiple, target }: Prediction,
  answer: StudentAnswer | undefined,
): Verdict | null {
  if (answer?.kind === 'number' && target) {
    // An answer at the very end of the tolerance counts, whatever the rounding.
    const rounding = 1e-9 * (Math.abs(target.value) + target.tolerance) + 1e-12;
    return Math.abs(answer.value - target.value) <= target.tolerance + rounding ? 'right' : 'wrong';
  }
  if (answer?.kind !== 'choice') return null;
  const { chosen } = answer;
  const hasOneRight = chosen.some((index) => options.at(index)?.isRight);
  const isRight = isMultiple
    ? options.every(({ isRight }, index) => isRight === chosen.includes(index))
    : chosen.length === 1 && hasOneRight;
  return isRight ? 'right' : hasOneRight ? 'partly' : 'wrong';
}

export function questionsOf({
  pages,
}: {
  pages: Pick<Lesson['pages'][number], 'beats'>[];
}): Prediction[] {
  return pages.flatMap(({ beats }) => beats.flatMap(({ prediction }) => prediction ?? []));
}

/** One mark for each question that the lab can check and that is wholly right. */
export function scoreOf(
  questions: Prediction[],
  answers: Answers,
): { score: number; outOf: number } {
  const checked = questions.filter(({ kind }) => kind !== 'text');
  const right = checked.filter(
    (question) => verdictOn(question, answers[question.key]) === 'right',
  );
  return { score: right.length, outOf: checked.length };
}
