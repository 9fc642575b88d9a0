import { z } from 'zod';
import {
  answerSchema,
  questionKeySchema,
  type StudentAnswer,
} from '../../shared/lessons/answers.ts';
import {
  type Attempt,
  attemptAt,
  isBegun,
  type Scribble,
  scribbled,
  scribbleSchema,
  settled,
  type StoredAttempt,
} from '../../shared/lessons/attempt.ts';
import { LabError } from '../../shared/basics/errors.ts';
import { hasProgress, type Retired } from '../../shared/lessons/carry-over.ts';
import type { Lesson, LessonProgress } from '../../shared/lessons/lesson.ts';
import { questionPrintSchema } from '../../shared/lessons/question-prints.ts';
import { lessonProgressSchema } from '../../shared/run/schemas.ts';
import { FIRST_READER, Roll } from './roll.ts';
import { Shelf, type TextStorage } from './shelf.ts';

type Edition = Pick<Lesson, 'id' | 'version' | 'prints' | 'pageCount'>;

const NOT_BEGUN: LessonProgress = { page: 0, finished: [] };

/** A damaged part is dropped, and the rest is kept. */
const workSchema = z
  .object({
    progress: lessonProgressSchema.optional().catch(undefined),
    prints: z.array(questionPrintSchema).catch([]),
    answers: z.record(questionKeySchema, answerSchema.optional().catch(undefined)).catch({}),
    scribbles: z.record(questionKeySchema, scribbleSchema.optional().catch(undefined)).catch({}),
  })
  .catch({ prints: [], answers: {}, scribbles: {} });
type Work = z.infer<typeof workSchema>;

/** The first reader's keys are those of earlier pages, whose work is then found as it lies. */
const prefixOf = (reader: string): string =>
  reader === FIRST_READER ? 'ocs-lab ' : `ocs-lab@${reader} `;

/** Progress has a key of its own, so that turning a page in one tab cannot undo an answer in another. */
const progressKey = (reader: string, { id, pageCount }: Edition): string =>
  `ocs-lab-progress@${reader} ${pageCount} ${id}`;

export interface Browser {
  local: () => TextStorage;
  session: () => TextStorage;
  isReload: boolean;
}

/** Each student's progress and attempts in a handed-out page. */
export class ReaderStore {
  readonly roll: Roll;
  readonly #shelf: Shelf;
  /** Of someone who reads without having said who they are. */
  readonly #passing = new Map<string, LessonProgress>();

  constructor(lessons: Pick<Lesson, 'id'>[], { local, session, isReload }: Browser) {
    this.#shelf = new Shelf(local);
    this.roll = new Roll({
      shelf: this.#shelf,
      tab: new Shelf(session),
      isReload,
      hasWorked: (reader) => lessons.some(({ id }) => this.#stored(reader, id).some(isBegun)),
    });
  }

  attempt(lesson: Edition): Attempt {
    return attemptAt(
      lesson,
      this.roll.keys().flatMap((reader) => this.#stored(reader, lesson.id)),
    );
  }

  progress(lesson: Edition): LessonProgress {
    const reader = this.roll.keys().at(0);
    const stored =
      reader === undefined
        ? this.#passing.get(lesson.id)
        : (lessonProgressSchema.safeParse(this.#shelf.read(progressKey(reader, lesson))).data ??
          this.#work(reader, lesson).progress);
    const { page, finished } = stored ?? NOT_BEGUN;
    const exists = (index: number): boolean => index < lesson.pageCount;
    return { page: exists(page) ? page : 0, finished: finished.filter(exists) };
  }

  /** What a page with this lesson of an earlier release left, at whichever version. */
  progressIn({ id, successors }: Retired): LessonProgress {
    const reader = this.roll.keys().at(0);
    const versions = reader === undefined ? [] : this.#stored(reader, id);
    const found = ['', ...versions.map(({ version }) => version)].map((version) =>
      this.progress({ id, version, prints: [], pageCount: successors.length }),
    );
    return found.find(hasProgress) ?? NOT_BEGUN;
  }

  writeProgress(lesson: Edition, { page, finished }: LessonProgress): void {
    const reader = this.roll.keys().at(0);
    const progress = {
      page,
      finished: [...new Set([...this.progress(lesson).finished, ...finished])],
    };
    if (reader === undefined) this.#passing.set(lesson.id, progress);
    else this.#shelf.write(progressKey(reader, lesson), progress);
  }

  recordAnswer(lesson: Edition, question: string, answer: StudentAnswer): void {
    this.#record(lesson, question, (work) => settled(work, question, answer));
  }

  recordScribble(lesson: Edition, question: string, scribble: Scribble): void {
    this.#record(lesson, question, (work) => scribbled(work, question, scribble));
  }

  #record(lesson: Edition, question: string, change: (work: Attempt) => Attempt): void {
    const reader = this.roll.keys().at(0);
    if (reader === undefined) throw new LabError('First say whose work this is.');
    if (this.attempt(lesson).answers[question]) return;
    const work = this.#work(reader, lesson);
    const key = `${prefixOf(reader)}${lesson.version} ${lesson.id}`;
    this.#shelf.write(key, { ...work, ...change(work), prints: lesson.prints });
    this.roll.noteWork();
  }

  #work(reader: string, { id, version }: Pick<Lesson, 'id' | 'version'>): Work {
    return workSchema.parse(this.#shelf.read(`${prefixOf(reader)}${version} ${id}`));
  }

  /** At every version of the lesson. */
  #stored(reader: string, id: string): StoredAttempt[] {
    const prefix = prefixOf(reader);
    return this.#shelf
      .keys()
      .sort()
      .flatMap((key) => {
        const [version] = key.slice(prefix.length).split(' ');
        const isOurs = key === `${prefix}${version} ${id}`;
        return isOurs ? { ...this.#work(reader, { id, version }), version } : [];
      });
  }
}
