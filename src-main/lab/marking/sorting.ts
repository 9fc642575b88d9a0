import type { AnswerFile } from '../../../shared/lessons/answer-file.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import type { Marks, Skipped } from '../../../shared/lessons/marks.ts';
import { quoted } from '../../../shared/run/words.ts';
import { accountOf } from './course-sites.ts';
import {
  fitsQuestions,
  knownLayout,
  type Layout,
  nameKey,
  type Paper,
  paperOf,
  printedLayout,
} from './papers.ts';
import type { Found } from './pile.ts';
import type { Edition } from './versions.ts';

/** The lesson whose questions are the table's columns, and the other texts that files may answer. */
export interface Subject {
  lesson: Lesson;
  edition: Edition;
  others: Edition[];
}

export interface Sorted extends Pick<Marks, 'skipped' | 'missing'> {
  papers: Paper[];
  /** For each file that has no prints, and whose version the lab does not have: that version. */
  unknown: string[];
}

function layoutFor(
  { lesson, edition, others }: Subject,
  named: AnswerFile['lesson'],
): Layout | null {
  for (const one of [edition, ...others]) {
    const given = one.givenFor(named);
    if (given) return knownLayout(lesson, one, given);
  }
  if (!named.prints) return null;
  const today = named.set === undefined ? null : edition.sets.find(({ set }) => set === named.set);
  const layout = printedLayout(today ?? lesson, named.prints);
  return layout && today ? { ...layout, sets: () => edition.sets } : layout;
}

/** Splits what was found into papers to mark and files to skip. */
export function sortPile(
  subject: Subject,
  found: Found[],
  isReworded: (version: string) => boolean,
): Sorted {
  const { lesson, edition } = subject;
  const layouts = new Map<string, Layout | null>();
  const papers: Paper[] = [];
  const unknown: string[] = [];

  const admit = (one: Found): string | null => {
    if ('reason' in one) return one.reason;
    const named = one.answers.lesson;
    if (named.title !== lesson.title) return `It is for another lesson, ${quoted(named.title)}.`;
    const key = JSON.stringify(named);
    if (!layouts.has(key)) layouts.set(key, layoutFor(subject, named));
    let layout = layouts.get(key);
    if (!layout && !named.prints) {
      unknown.push(named.version);
      if (isReworded(named.version)) layout = knownLayout(lesson, edition, lesson);
    }
    if (!layout) return 'It is for another version of this lesson, whose questions are not known.';
    if (!fitsQuestions(one.answers, layout))
      return 'It is damaged: its answers do not fit the questions.';
    papers.push(paperOf(one.file, one.time, one.answers, layout));
    return null;
  };

  const refused = found
    .toSorted((left, right) => left.file.localeCompare(right.file, 'en'))
    .flatMap((one) => {
      const reason = admit(one);
      return reason ? { one, reason } : [];
    });
  const skipped = refused.map(({ one, reason }): Skipped => ({ file: one.file, reason }));
  const missing = missingAmong(
    refused.map(({ one }) => one),
    papers,
    lesson.title,
  );
  return { papers, skipped, missing, unknown };
}

/** Those who are named by a skipped file, or by its place on a course site, and by no paper. */
function missingAmong(skipped: Found[], papers: Paper[], title: string): string[] {
  const marked = new Set(papers.flatMap(({ name, account }) => [name, account?.key]));
  const missing = new Map<string, string>();
  for (const one of skipped) {
    const account = accountOf(one.file);
    const student = 'answers' in one && one.answers.lesson.title === title && one.answers.student;
    if (account) missing.set(account.key, account.name);
    else if (student) missing.set(nameKey(student), student);
  }
  return [...missing].flatMap(([key, name]) => (marked.has(key) ? [] : name));
}
