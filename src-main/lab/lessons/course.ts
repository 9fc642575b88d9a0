import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LessonStore } from '../../../db/lesson-store.ts';
import { type Attempt, attemptAt } from '../../../shared/lessons/attempt.ts';
import { LabError } from '../../../shared/basics/errors.ts';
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
import { explain } from './explain.ts';
import { required } from './focused-frame.ts';
import { faultIn, OwnLessons, savedFileOf } from './own-lessons.ts';
import { readScript } from './script.ts';

/** Earlier texts of one lesson that are kept, because a window may still be drawing them. */
const MOST_BUILT = 3;

/** The text of each lesson that comes with the lab, by id and in order. */
export function builtInSources(folder: string): Map<string, string> {
  const names = readdirSync(folder).filter((name) => /^\d.*\.md$/.test(name));
  return new Map(
    names.sort().map((name) => [name.slice(0, -3), readFileSync(join(folder, name), 'utf8')]),
  );
}

/** The lessons that come with the lab, and the user's own. None touches a session. */
export class Course {
  readonly own: OwnLessons;
  readonly store: LessonStore;
  readonly #folder: string;
  /** The latest used is last. */
  #built: (BuiltLesson & { source: string })[] = [];

  constructor(folder: string, store: LessonStore, notify: Notify) {
    this.#folder = folder;
    this.store = store;
    this.own = new OwnLessons(store, notify);
  }

  list(): LessonInfo[] {
    return [...this.#sources()].map(([id, { source, isOwn }]) => {
      const { title, summary, pages } = readScript(source);
      return {
        id,
        title,
        summary,
        isOwn,
        pageCount: pages.length,
        progress: this.#progress(id, pages.length),
      };
    });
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

  draft(id: string): Draft {
    const own = this.own.get(id);
    const { source, soundSource } = own;
    return {
      source,
      fault: source === soundSource ? null : faultIn(source),
      lesson: this.open(id),
      file: savedFileOf(own),
    };
  }

  /**
   * For handing out and marking. It refuses a lesson with a mistake, where `open` would use its
   * last valid text.
   */
  finished(id: string): BuiltLesson {
    const built = this.#build(id);
    const fault = built.lesson.isOwn ? this.draft(id).fault : null;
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

  #sources(): Map<string, { source: string; isOwn: boolean }> {
    return new Map<string, { source: string; isOwn: boolean }>([
      ...[...builtInSources(this.#folder)].map(
        ([id, source]) => [id, { source, isOwn: false }] as const,
      ),
      ...this.own
        .all()
        .map(({ id, soundSource }) => [id, { source: soundSource, isOwn: true }] as const),
    ]);
  }

  #progress(id: string, pageCount: number): LessonProgress {
    const { page, finished } = this.store.progress(id);
    return {
      page: page < pageCount ? page : 0,
      finished: finished.filter((index) => index < pageCount),
    };
  }

  #build(id: string): BuiltLesson {
    const { source, isOwn } = required(
      this.#sources().get(id),
      'That lesson is not open. Open its file again.',
    );
    const built = this.#built.find((one) => one.lesson.id === id && one.source === source) ?? {
      source,
      ...buildLesson(id, source, isOwn),
    };
    const others = this.#built.filter((one) => one !== built);
    const earlier = others.filter(({ lesson }) => lesson.id === id).slice(0, -MOST_BUILT);
    this.#built = [...others.filter((one) => !earlier.includes(one)), built];
    return built;
  }
}
