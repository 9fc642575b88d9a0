// A student's attempt at a lesson. Only `settled` adds an answer, and nothing changes or removes one.
import { z } from 'zod';
import type { AnswerFile } from './answer-file.ts';
import { type Answers, MOST_ANSWER_LENGTH, questionsOf, type StudentAnswer } from './answers.ts';
import type { Lesson } from './lesson.ts';
import { type QuestionPrint, sameQuestions } from './question-prints.ts';

/** What has been ticked or typed at a question, and not yet checked. */
export const scribbleSchema = z.object({
  chosen: z.array(z.int().min(0)).max(1000),
  typed: z.string().max(MOST_ANSWER_LENGTH),
  /** In milliseconds since 1970. Of two, the later stands. */
  at: z.number(),
});
export type Scribble = z.infer<typeof scribbleSchema>;
export type Scribbles = Partial<Record<string, Scribble>>;

export interface Attempt {
  answers: Answers;
  scribbles: Scribbles;
}

export const BLANK: Attempt = { answers: {}, scribbles: {} };

export type Edition = Pick<Lesson, 'version' | 'prints'>;

/** An attempt as it is stored, with the questions that it was made on. */
export type StoredAttempt = Attempt & { version: string; prints: QuestionPrint[] };

export interface Student {
  name: string;
  id: string;
}

export function settled(attempt: Attempt, key: string, answer: StudentAnswer): Attempt {
  if (attempt.answers[key]) return attempt;
  const scribbles = Object.entries(attempt.scribbles).filter(([other]) => other !== key);
  return {
    answers: { ...attempt.answers, [key]: answer },
    scribbles: Object.fromEntries(scribbles),
  };
}

export function scribbled(attempt: Attempt, key: string, scribble: Scribble): Attempt {
  if (attempt.answers[key]) return attempt;
  return { ...attempt, scribbles: { ...attempt.scribbles, [key]: scribble } };
}

/** One attempt at this edition, from those at any. Where two answer one question, the first counts. */
export function attemptAt(edition: Edition, stored: StoredAttempt[]): Attempt {
  let attempt = BLANK;
  for (const { version, prints, answers, scribbles } of stored) {
    const keys =
      version === edition.version
        ? edition.prints.map(({ key }) => [key, key])
        : sameQuestions(prints, edition.prints);
    for (const [then, now] of keys) {
      const [answer, scribble] = [answers[then], scribbles[then]];
      if (answer) attempt = settled(attempt, now, answer);
      else if (scribble && scribble.at >= (attempt.scribbles[now]?.at ?? 0))
        attempt = scribbled(attempt, now, scribble);
    }
  }
  return attempt;
}

export function isBegun({ answers, scribbles }: Attempt): boolean {
  return (
    Object.values(answers).some(Boolean) ||
    Object.values(scribbles).some((one) => one && (one.typed !== '' || one.chosen.length > 0))
  );
}

/** The answers to hand in. An essay goes in as far as it is written; a choice or a number only once checked. */
export function handedIn(lesson: Lesson, { answers, scribbles }: Attempt): Answers {
  return Object.fromEntries(
    questionsOf(lesson).flatMap(({ key, kind }) => {
      const text = kind === 'text' ? scribbles[key]?.typed.trim() : undefined;
      const answer = answers[key] ?? (text ? { kind: 'text' as const, text } : undefined);
      return answer ? [[key, answer]] : [];
    }),
  );
}

export function answerFileOf(
  lesson: Lesson,
  attempt: Attempt,
  { name, id }: Student,
  now: Date,
): AnswerFile {
  const { title, version, set, prints } = lesson;
  const answers = handedIn(lesson, attempt) as AnswerFile['answers'];
  return {
    ocsLabAnswers: 1,
    student: name.trim(),
    id: id.trim(),
    savedAt: now.toISOString(),
    lesson: { title, version, set: set ?? undefined, prints },
    answers,
    unfinished: Object.keys(answers).filter((key) => !attempt.answers[key]),
  };
}
