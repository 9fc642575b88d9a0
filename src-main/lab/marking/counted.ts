import type { Decision } from '../../../shared/lessons/marks.ts';
import { answerIn, answerKey, type Paper } from './papers.ts';

/** A zip keeps times to two seconds, and files that are unpacked together differ by less. */
const SAME_TIME_MS = 2000;

const savedAt = ({ content }: Paper): number => Date.parse(content.savedAt ?? '') || 0;

/** A browser saves a second "a.json" as "a (1).json", and Canvas as "a-1.json". */
function copyNumber({ file }: Paper): number {
  return Number(/(?:\(|answers[ -]|#)(\d+)\)?(?:\.answers)?(?:\.\w+)?$/i.exec(file)?.[1] ?? 0);
}

/** Positive if `one` is the later, by the best evidence there is. A file with no time inside is of an older lab. */
function lateness(one: Paper, other: Paper): number {
  const gap = one.time === null || other.time === null ? 0 : one.time - other.time;
  return (
    savedAt(one) - savedAt(other) ||
    (one.account && other.account ? one.account.order - other.account.order : 0) ||
    (Math.abs(gap) > SAME_TIME_MS ? gap : 0) ||
    copyNumber(one) - copyNumber(other) ||
    one.file.localeCompare(other.file, 'en', { numeric: true })
  );
}

const latest = (papers: Paper[]): Paper =>
  papers.reduce((best, one) => (lateness(one, best) > 0 ? one : best));

/** Whether `later` could be `earlier` carried on: it has every answer that `earlier` has. */
export function carriesOn(later: Paper, earlier: Paper): boolean {
  return earlier.layout.columns.every((asked, column) => {
    const [then, now] = [answerIn(earlier, column), answerIn(later, column)];
    if (!asked || !then || answerKey(then) === answerKey(now)) return true;
    if (!now) return false;
    const isUnfinished = earlier.content.unfinished?.includes(asked.print.key);
    if (isUnfinished && then.kind === 'text' && now.kind === 'text')
      return now.text.startsWith(then.text) || savedAt(later) >= savedAt(earlier);
    // A question that really changed between the two had to be answered again.
    return (
      earlier.content.lesson.set === later.content.lesson.set &&
      asked.isChanged &&
      asked.print.substance + asked.print.wording !== substanceAndWording(later, column)
    );
  });
}

function substanceAndWording({ layout }: Paper, column: number): string {
  const print = layout.columns[column]?.print;
  return print ? print.substance + print.wording : '';
}

export interface Counted {
  paper: Paper;
  isInConflict: boolean;
  /** Whether the lecturer has chosen among all of these files. */
  isChosen: boolean;
}

/** Which of one student's papers counts. The lecturer's choice stands against every file that they saw. */
export function countedOf(papers: Paper[], decisions: Decision[]): Counted {
  const choice = decisions
    .filter((one) => one.kind === 'file')
    .findLast(({ chosen }) => papers.some(({ digest }) => digest === chosen));
  const running = papers.filter(
    ({ digest }) => !choice?.among.includes(digest) || digest === choice.chosen,
  );
  const isChosen = running.every(({ digest }) => digest === choice?.chosen);
  const whole = running.filter((one) => running.every((other) => carriesOn(one, other)));
  if (whole.length > 0) {
    // Of a file and its copies, the first keeps its name in the table.
    const { digest } = latest(whole);
    const paper = whole
      .filter((one) => one.digest === digest)
      .reduce((first, one) => (copyNumber(one) < copyNumber(first) ? one : first));
    return { paper, isInConflict: false, isChosen };
  }
  const furthest = running.filter(
    (one) => !running.some((other) => carriesOn(other, one) && !carriesOn(one, other)),
  );
  return { paper: latest(furthest.length > 0 ? furthest : running), isInConflict: true, isChosen };
}
