import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tryWriting } from '../../../db/connection.ts';
import type { LessonStore, OwnLesson } from '../../../db/lesson-store.ts';
import { type Attempt, attemptAt, isBegun } from '../../../shared/lessons/attempt.ts';
import {
  hasProgress,
  type Retired,
  withCarriedProgress,
} from '../../../shared/lessons/carry-over.ts';
import { LabError, messageOf } from '../../../shared/basics/errors.ts';
import type {
  Draft,
  Explanation,
  Lesson,
  LessonInfo,
  LessonProgress,
} from '../../../shared/lessons/lesson.ts';
import type { LevelPlace } from '../../../shared/frames/level.ts';
import type { Position } from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import type { RecordedRun } from '../frames/recorded-run.ts';
import type { Notify } from '../sessions/open-session.ts';
import type { TicketedFile } from '../sessions/tickets.ts';
import { buildLesson, type BuiltLesson } from './build.ts';
import { builtInSources, retiredLessons, retiredSources } from './built-in.ts';
import { explain } from './explain.ts';
import { required } from './focused-frame.ts';
import { faultIn, OwnLessons, savedFileOf } from './own-lessons.ts';
import { describe, readScript } from './script.ts';
import { outlineOf, standInFor } from './stand-in.ts';

/** Earlier texts of one lesson that are kept, because a window may still be drawing them. */
const MOST_BUILT = 3;

interface LessonText {
  source: string;
  isOwn: boolean;
}

type Built = BuiltLesson & { source: string };

/** A stand-in's `text` is not its `source`. */
function builtOrStandIn(id: string, source: string, isOwn: boolean): Built {
  try {
    return { source, ...buildLesson(id, source, isOwn) };
  } catch (error) {
    if (!isOwn) throw error;
    return { source, ...buildLesson(id, standInFor(source, messageOf(error)), isOwn) };
  }
}

/** The lessons that come with the lab, and the user's own. None touches a session. */
export class Course {
  readonly own: OwnLessons;
  readonly store: LessonStore;
  readonly #folder: string;
  #retired: Retired[] | undefined;
  /** The latest used is last. */
  #built: Built[] = [];

  constructor(folder: string, store: LessonStore, notify: Notify) {
    this.#folder = folder;
    this.store = store;
    this.own = new OwnLessons(store, notify);
  }

  get retired(): Retired[] {
    return (this.#retired ??= retiredLessons(this.#folder));
  }

  /** The course and the user's own lessons, then the retired ones that the reader has worked in. */
  list(): LessonInfo[] {
    return this.all().flatMap((info) => {
      if (!this.retired.some(({ id }) => id === info.id)) return info;
      const hasAnswers = this.store.attempts.stored(info.id).some(isBegun);
      return hasAnswers || hasProgress(info.progress) ? { ...info, retired: { hasAnswers } } : [];
    });
  }

  /** Every lesson that can be opened. */
  all(): LessonInfo[] {
    return [...this.#sources()].map(([id, { source, isOwn }]) => {
      const about = describe(outlineOf(source));
      return { id, ...about, isOwn, progress: this.#progress(id, about.pageCount) };
    });
  }

  /** The lesson to go on in, for a reader who left off in this one. It will open at their page. */
  successorOf(id: string): string {
    const retired = this.retired.find((one) => one.id === id);
    const place = retired?.successors.at(this.store.progress(id).page);
    if (!place) return id;
    const progress = { ...this.store.progress(place.id), page: place.page };
    tryWriting(() => this.store.writeProgress(place.id, progress));
    return place.id;
  }

  /** The text that `open` would build. Empty if there is no such lesson. */
  sourceOf(id: string): string {
    return this.#sources().get(id)?.source ?? '';
  }

  /** With the reader's progress and answers. */
  open(id: string): Lesson {
    const { lesson } = this.#build(id);
    return {
      ...lesson,
      progress: this.#progress(id, lesson.pageCount),
      answers: this.attempt(id).answers,
    };
  }

  attempt(id: string): Attempt {
    return attemptAt(this.#build(id).lesson, this.store.attempts.stored(id));
  }

  /** Stores what this version asked, so that answers to it outlast a rewording. */
  keepPrints(id: string, version: string): void {
    const asked = this.#built.find(({ lesson }) => lesson.id === id && lesson.version === version);
    if (asked) this.store.attempts.keepPrints(id, asked.lesson);
  }

  openFile(file: TicketedFile): Lesson {
    return this.open(this.own.openFile(file));
  }

  draft(id: string): Omit<Draft, 'hasNotices'> {
    const own = this.own.show(id);
    return {
      source: own.source,
      fault: this.#faultOf(own),
      lesson: this.open(id),
      file: savedFileOf(own),
    };
  }

  /** Whether it has a valid text, now or from earlier. */
  canShow(id: string): boolean {
    const { source, text } = this.#build(id);
    return source === text;
  }

  /**
   * For handing out and marking. It refuses a lesson with a mistake, where `open` would use its
   * last valid text.
   */
  finished(id: string): BuiltLesson {
    const built = this.#build(id);
    const fault = built.lesson.isOwn ? this.#faultOf(this.own.get(id)) : null;
    if (fault) throw new LabError(`${built.lesson.title}: ${fault}`);
    return built;
  }

  scene(scene: string): RecordedRun {
    const built = this.#built.find(({ scenes }) => scenes.has(scene));
    return required(built?.scenes.get(scene), 'That lesson is no longer open.');
  }

  explain(reader: RunReader, position: Position, cursor?: LevelPlace): Explanation {
    return explain(
      readScript(readFileSync(join(this.#folder, 'why.md'), 'utf8')),
      reader,
      position,
      cursor,
    );
  }

  #faultOf({ id, source, soundSource }: OwnLesson): string | null {
    return source === soundSource && this.canShow(id) ? null : faultIn(source);
  }

  #sources(): Map<string, LessonText> {
    const builtIn = (sources: Map<string, string>): [string, LessonText][] =>
      [...sources].map(([id, source]) => [id, { source, isOwn: false }]);
    return new Map<string, LessonText>([
      ...builtIn(builtInSources(this.#folder)),
      ...this.own
        .all()
        .map(({ id, soundSource }) => [id, { source: soundSource, isOwn: true }] as const),
      ...builtIn(retiredSources(this.#folder)),
    ]);
  }

  #progress(id: string, pageCount: number): LessonProgress {
    const { page, finished } = withCarriedProgress(
      id,
      this.store.progress(id),
      this.retired,
      (lesson) => this.store.progress(lesson.id),
    );
    return {
      page: page < pageCount ? page : 0,
      finished: finished.filter((index) => index < pageCount),
    };
  }

  #build(id: string): Built {
    const { source, isOwn } = required(
      this.#sources().get(id),
      'That lesson is not open. Open its file again.',
    );
    const built =
      this.#built.find((one) => one.lesson.id === id && one.source === source) ??
      builtOrStandIn(id, source, isOwn);
    const others = this.#built.filter((one) => one !== built);
    const earlier = others.filter(({ lesson }) => lesson.id === id).slice(0, -MOST_BUILT);
    this.#built = [...others.filter((one) => !earlier.includes(one)), built];
    return built;
  }
}
