import { createHash } from 'node:crypto';
import { type AnswerFile, comparable } from '../../../shared/lessons/answer-file.ts';
import { questionsOf, type StudentAnswer } from '../../../shared/lessons/answers.ts';
import type { Lesson, Prediction } from '../../../shared/lessons/lesson.ts';
import {
  likeness,
  type QuestionPrint,
  sameQuestions,
} from '../../../shared/lessons/question-prints.ts';
import { setFor } from '../../../shared/lessons/sets.ts';
import { folded } from '../../formats/table/text-cells.ts';
import { type Account, accountOf } from './course-sites.ts';
import type { Edition } from './versions.ts';

/** What a student was asked in the place of one of the table's questions. */
export interface Asked {
  print: QuestionPrint;
  /** Null if it has really changed, and the lab does not have it as it was. */
  question: Prediction | null;
  isChanged: boolean;
}

/** How one version's questions lie in the table. */
export interface Layout {
  /** By column. Null where the version had no such question. */
  columns: (Asked | null)[];
  /** The keys of all its questions, including those that have no column. */
  keys: string[];
  /** The sets that were handed out with it, if they are known. */
  sets: () => Lesson[];
}

/** One set of answers that can be marked. */
export interface Paper {
  file: string;
  time: number | null;
  content: AnswerFile;
  layout: Layout;
  /** The same for every copy of the file. */
  digest: string;
  /** These two are in the form that is compared. */
  name: string;
  id: string;
  account: Account | null;
}

export const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 24);

export const nameKey = (name: string): string => comparable(folded(name));

/** The same for two answers that say the same. */
export function answerKey(answer: StudentAnswer | undefined): string {
  return JSON.stringify(
    answer?.kind === 'choice' ? answer.chosen.toSorted((a, b) => a - b) : (answer ?? null),
  );
}

export function answerIn({ content, layout }: Paper, column: number): StudentAnswer | undefined {
  const asked = layout.columns[column];
  return asked ? content.answers[asked.print.key] : undefined;
}

/** Pairs what `sameQuestions` left over: by its words if they are alike, and otherwise by its number. */
function changedQuestions(
  earlier: QuestionPrint[],
  now: QuestionPrint[],
  same: Map<string, string>,
): Map<string, string> {
  const taken = new Set(same.values());
  const pairs = earlier
    .filter(({ key }) => !same.has(key))
    .flatMap((then) => now.map((one) => ({ then, one })))
    .map(({ then, one }) => ({
      from: then.key,
      to: one.key,
      alike: likeness(then.wording, one.wording),
    }))
    .filter(({ from, to, alike }) => alike >= 0.5 || from === to)
    .sort((left, right) => right.alike - left.alike);
  const keys = new Map<string, string>();
  for (const { from, to } of pairs) {
    if (keys.has(from) || taken.has(to)) continue;
    keys.set(from, to);
    taken.add(to);
  }
  return keys;
}

const inverse = (keys: Map<string, string>): Map<string, string> =>
  new Map([...keys].map(([from, to]) => [to, from]));

/** For a version that the lab has. `given` is `base` itself, or one of its sets. */
export function knownLayout(table: Lesson, edition: Edition, given: Lesson): Layout {
  const base = edition.lesson ?? given;
  const same = sameQuestions(base.prints, table.prints);
  const earlierKey = inverse(
    new Map([...same, ...changedQuestions(base.prints, table.prints, same)]),
  );
  const questions = questionsOf(given);
  return {
    columns: questionsOf(table).map(({ key, kind }) => {
      const index = questions.findIndex((one) => one.key === earlierKey.get(key));
      if (index < 0) return null;
      const question = questions[index];
      const isAlike = (question.kind === 'text') === (kind === 'text');
      return {
        print: given.prints[index],
        question: isAlike ? question : null,
        isChanged: !same.has(question.key),
      };
    }),
    keys: questions.map(({ key }) => key),
    sets: () => edition.sets,
  };
}

/** For a version that is known only by the file's own prints. Null if it has no question of `today`'s. */
export function printedLayout(today: Lesson, prints: QuestionPrint[]): Layout | null {
  const same = sameQuestions(prints, today.prints);
  const changed = changedQuestions(prints, today.prints, same);
  if (same.size + changed.size === 0) return null;
  const earlierKey = inverse(new Map([...same, ...changed]));
  return {
    columns: questionsOf(today).map((question) => {
      const print = prints.find(({ key }) => key === earlierKey.get(question.key));
      if (!print) return null;
      const isChanged = !same.has(print.key);
      return { print, question: isChanged ? null : question, isChanged };
    }),
    keys: prints.map(({ key }) => key),
    sets: () => [],
  };
}

export function fitsQuestions({ answers }: AnswerFile, { columns, keys }: Layout): boolean {
  return (
    Object.keys(answers).every((key) => keys.includes(key)) &&
    columns.every((asked) => {
      const answer: StudentAnswer | undefined = asked ? answers[asked.print.key] : undefined;
      if (!asked?.question || !answer || answer.kind === 'shown') return true;
      const { kind, options } = asked.question;
      return (
        answer.kind === kind &&
        (answer.kind !== 'choice' || answer.chosen.every((option) => option < options.length))
      );
    })
  );
}

export function paperOf(
  file: string,
  time: number | null,
  content: AnswerFile,
  layout: Layout,
): Paper {
  const { student, id = '', savedAt, lesson, answers } = content;
  return {
    file,
    time,
    content,
    layout,
    digest: digestOf([student, id, savedAt, lesson.version, Object.entries(answers).sort()]),
    name: nameKey(student),
    id: comparable(id),
    account: accountOf(file),
  };
}

/** Why a file's numbers are not those that its id picks, if they are not. */
export function wrongSet({ content, layout, id }: Paper): string | null {
  const { set } = content.lesson;
  if (set === undefined && id === '') return null;
  const own = setFor(layout.sets(), id || content.student);
  if (!own || own.set === set) return null;
  const used = set === undefined ? 'the lesson’s own numbers' : `set ${set}`;
  return `They answered ${used}, but their id picks set ${own.set}. It is marked by ${used}.`;
}
