import { readFileSync } from 'node:fs';
import type { DecisionStore } from '../../../db/decision-store.ts';
import type { AnswerFile } from '../../../shared/lessons/answer-file.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import {
  type Change,
  type FolderMarks,
  uploadedFileSchema,
} from '../../../shared/lessons/marks.ts';
import { quoted } from '../../../shared/run/words.ts';
import type { Course } from '../lessons/course.ts';
import type { Tickets } from '../sessions/tickets.ts';
import { decisionsFor } from './changes.ts';
import { markAnswers } from './marks.ts';
import { type Found, Pile } from './pile.ts';
import type { Subject } from './sorting.ts';
import { groupBy } from './students.ts';
import { Edition } from './versions.ts';

function pileOf(tickets: Tickets, list: string): Found[] {
  const files = uploadedFileSchema.array().parse(JSON.parse(readFileSync(list, 'utf8')));
  const pile = new Pile();
  for (const { name, text, ticket, size, time } of files) {
    if (ticket !== undefined) pile.addPath(tickets.redeem(ticket).path, name, { size, time });
    else if (typeof text === 'string') pile.addText(name, text);
    else pile.refuse(name, 'It could not be read.');
  }
  return pile.found;
}

/** The table is of the latest text that any file answers, so that a draft since then does not move it. */
function subjectFor(editions: Edition[], named: AnswerFile['lesson'][]): Subject | null {
  const edition =
    editions.find((one) => named.some((lesson) => one.givenFor(lesson))) ??
    editions.find(({ lesson }) => lesson);
  return edition?.lesson
    ? { lesson: edition.lesson, edition, others: editions.filter((one) => one !== edition) }
    : null;
}

/** One for each lesson that the files are for. The one with most files is first. */
function subjectsFor(course: Course, found: Found[]): Subject[] {
  const named = found.flatMap((one) => ('answers' in one ? one.answers.lesson : []));
  if (named.length === 0) {
    const stray = found.find((one) => 'reason' in one);
    const example = stray ? `${stray.file}: ${stray.reason}` : '';
    throw new LabError(
      found.length === 1 ? example : `None of those is a file of answers. ${example}`.trim(),
    );
  }
  const byTitle = groupBy(named, ({ title }) => [title]);
  const editions = [
    ...course
      .all()
      .filter(({ id, title }) => byTitle.has(title) && course.canShow(id))
      .map(({ id }) => Edition.of(course.open(id), course.sourceOf(id))),
    ...course.store.handedOutAll().map((handOut) => new Edition(handOut)),
  ];
  const subjects = [...byTitle]
    .sort(([, left], [, right]) => right.length - left.length)
    .flatMap(
      ([title, some]) =>
        subjectFor(
          editions.filter((one) => one.title === title),
          some,
        ) ?? [],
    );
  if (subjects.length > 0) return subjects;
  throw new LabError(
    `Those answers are for ${quoted(named[0].title)}. Open that lesson’s file first.`,
  );
}

/** Marks what a window hands in. The last pile stays unpacked, since each score marks it again. */
export class Desk {
  readonly #course: Course;
  readonly #tickets: Tickets;
  #last: { ticket: string; found: Found[]; subjects: Subject[] } | undefined;

  constructor(course: Course, tickets: Tickets) {
    this.#course = course;
    this.#tickets = tickets;
  }

  mark(store: DecisionStore, ticket: string, version?: string, change?: Change): FolderMarks {
    if (this.#last?.ticket !== ticket || !change) {
      const found = pileOf(this.#tickets, this.#tickets.redeem(ticket).path);
      this.#last = { ticket, found, subjects: subjectsFor(this.#course, found) };
    }
    const { found, subjects } = this.#last;
    const subject =
      subjects.find(({ lesson, edition, others }) =>
        [lesson, ...[edition, ...others].map(({ handOut }) => handOut)].some(
          (one) => one.version === version,
        ),
      ) ?? subjects[0];
    const { title } = subject.lesson;
    if (change) {
      const before = markAnswers(subject, found, store.about(title));
      store.add(title, decisionsFor(change, subject.lesson, before));
    }
    return {
      ...markAnswers(subject, found, store.about(title)).marks,
      lessons: subjects.map(({ lesson, edition }) => ({
        title: lesson.title,
        version: lesson.version,
        handedAt: edition.handOut.handedAt,
      })),
    };
  }
}
