import type { HandedOut } from '../../../db/lesson-store.ts';
import { questionsOf } from '../../../shared/lessons/answers.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { QuestionChange } from '../../../shared/requests/hand-out-requests.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import { sameQuestions } from '../../../shared/lessons/question-prints.ts';
import { shortened } from '../../../shared/run/words.ts';
import { buildLesson, plainText } from '../lessons/build.ts';
import { readScript } from '../lessons/script.ts';

const MOST_QUESTION = 100;

/** A text that an earlier release accepted may be refused now. That must not stop a hand-out. */
function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LabError) return undefined;
    throw error;
  }
}

/** Answer files name a lesson by its title, so that is what makes it the same lesson. */
export function lastHandOutOf({ title }: Lesson, newestFirst: HandedOut[]): HandedOut | undefined {
  return newestFirst.find(({ source }) => unlessRefused(() => readScript(source).title) === title);
}

function naming(kind: QuestionChange['kind'], lesson: Lesson, keys: string[]): QuestionChange[] {
  return questionsOf(lesson).flatMap(({ key, question }, index) =>
    keys.includes(key)
      ? { kind, number: index + 1, question: shortened(plainText(question), MOST_QUESTION) }
      : [],
  );
}

/** The questions whose earlier answers do not carry over, and those that are new. */
export function changesSince(last: HandedOut | undefined, now: Lesson): QuestionChange[] {
  const earlier = last && unlessRefused(() => buildLesson('', last.source, true).lesson);
  if (!earlier) return [];

  const same = sameQuestions(earlier.prints, now.prints);
  const kept = new Set(same.values());
  const gone = earlier.prints.filter(({ key }) => !same.has(key));
  const fresh = now.prints.filter(({ key }) => !kept.has(key));
  // Of the rest, two that read alike are one question with another answer.
  const byWords = (prints: Lesson['prints']): Lesson['prints'] =>
    prints.map(({ key, wording }) => ({ key, wording, substance: '', isAuthored: true }));
  const altered = sameQuestions(byWords(gone), byWords(fresh));
  const changed = [...altered.values()];
  const removed = gone.map(({ key }) => key).filter((key) => !altered.has(key));
  const added = fresh.map(({ key }) => key).filter((key) => !changed.includes(key));
  return [
    ...naming('changed', now, changed),
    ...naming('removed', earlier, removed),
    ...naming('added', now, added),
  ];
}
