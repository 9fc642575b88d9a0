import { z } from 'zod';
import type { Inline, Lesson, Prediction } from './lesson.ts';

export const MOST_ANSWER_LENGTH = 5000;

export const MOST_ANSWER_FILE_BYTES = 1_000_000;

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

/** What a student hands in. It holds no marks. */
export const answerFileSchema = z.object({
  ocsLabAnswers: z.literal(1),
  student: z.string().trim().min(1).max(200),
  lesson: z.object({ title: z.string(), version: z.string() }),
  answers: z.record(questionKeySchema, answerSchema),
});
export type AnswerFile = z.infer<typeof answerFileSchema>;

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

/** A file that was handed in. Its text is null if it could not be read. */
export interface AnswerText {
  name: string;
  text: string | null;
}

export interface StudentMarks {
  student: string;
  file: string;
  score: number;
  /** In the order of the questions. `answer` is null where none was given. */
  answers: { answer: string | null; verdict: Verdict | null }[];
}

export interface QuestionMarks {
  key: string;
  page: string;
  /** In plain text, and as it is typeset. */
  question: string;
  wording: Inline[];
  kind: Prediction['kind'];
  /** Null for free text. */
  rightAnswer: string | null;
  answered: number;
  right: number;
  commonestWrong: { answer: string; count: number } | null;
  texts: { student: string; text: string }[];
}

export interface Marks {
  lesson: { title: string; version: string };
  outOf: number;
  students: StudentMarks[];
  questions: QuestionMarks[];
  skipped: { file: string; reason: string }[];
  /** For a gradebook. */
  csv: string;
}

/** The marks for one lesson, and every lesson in the lab that the same files have answers to. */
export interface FolderMarks extends Marks {
  /** `handedAt` is null unless the lesson has changed since it was handed out. */
  lessons: { title: string; version: string; handedAt: number | null }[];
}
