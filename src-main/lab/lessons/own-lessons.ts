import { randomUUID } from 'node:crypto';
import { basename } from 'node:path';
import type { LessonStore, OwnLesson } from '../../../db/lesson-store.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { SavedFile } from '../../../shared/sessions/files.ts';
import { quoted } from '../../../shared/run/words.ts';
import type { Notify } from '../sessions/open-session.ts';
import type { TicketedFile } from '../sessions/tickets.ts';
import { buildLesson, buildLessonFile, readLessonText } from './build.ts';
import { required } from './focused-frame.ts';
import { readScript } from './script.ts';

const newId = (): string => `draft: ${randomUUID()}`;

/** Null if the source has no mistake. */
export function faultIn(source: string): string | null {
  try {
    buildLesson('', source, true);
    return null;
  } catch (error) {
    if (error instanceof LabError) return error.message;
    throw error;
  }
}

export function savedFileOf({ path, source, fileSource }: OwnLesson): SavedFile | null {
  return path === null ? null : { name: basename(path), upToDate: source === fileSource };
}

/** The lessons that the user has written or opened, kept in step with their files. */
export class OwnLessons {
  readonly #store: LessonStore;
  readonly #notify: Notify;

  constructor(store: LessonStore, notify: Notify) {
    this.#store = store;
    this.#notify = notify;
  }

  /** Every lesson, after reloading those whose files were changed outside the lab. */
  all(): OwnLesson[] {
    for (const lesson of this.#store.own()) this.#reload(lesson);
    return this.#store.own();
  }

  get(id: string): OwnLesson {
    return required(
      this.all().find((lesson) => lesson.id === id),
      'That lesson is no longer in the lab. Open its file again.',
    );
  }

  create(source: string): string {
    const id = newId();
    this.#store.write({ id, source, soundSource: source, path: null, fileSource: null });
    return id;
  }

  /** Stores the text unchecked, so that a kill during the check loses none of it. */
  keep(id: string, source: string): OwnLesson {
    const known = required(
      this.#store.own().find((lesson) => lesson.id === id),
      'That lesson is no longer in the lab.',
    );
    if (known.source !== source) this.#store.write({ ...known, source });
    return { ...known, source };
  }

  write(id: string, source: string): void {
    const kept = this.keep(id, source);
    if (faultIn(source) === null) this.#store.write({ ...kept, soundSource: source });
  }

  savedAs(id: string, path: string, fileSource: string): void {
    const known = this.#store.own().find((lesson) => lesson.id === id);
    if (known) this.#store.write({ ...known, path, fileSource });
  }

  /** Returns the lesson's id. A file takes the place of the lesson that has its path, its text or its title. */
  openFile(file: TicketedFile): string {
    const { source, lesson } = buildLessonFile(file);
    const path = file.isScratch ? null : file.path;
    const own = this.#store.own();
    const known =
      own.find((one) => path !== null && one.path === path) ??
      own.find((one) => one.source === source) ??
      own.find((one) => one.id === lesson.id);
    const opened = {
      id: known?.id ?? lesson.id,
      source,
      soundSource: source,
      path: path ?? known?.path ?? null,
      fileSource: source,
    };
    // The file has not changed since the lab last read it, so the lab's own text is the newer one.
    if (known?.fileSource === source) this.#store.write({ ...known, path: opened.path });
    else this.#replace(known, opened);
    return opened.id;
  }

  #reload(lesson: OwnLesson): void {
    if (lesson.path === null) return;
    let source: string;
    try {
      source = readLessonText(lesson.path);
    } catch {
      // The file may be on a drive that is out of reach. The lab has the text.
      return;
    }
    // An editor may empty a file for a moment while it saves.
    if (source === lesson.fileSource || source === '') return;
    const soundSource = faultIn(source) === null ? source : lesson.soundSource;
    this.#replace(lesson, { ...lesson, source, soundSource, fileSource: source });
  }

  /** If the replaced lesson has unsaved changes, they are kept as a second lesson. */
  #replace(known: OwnLesson | undefined, next: OwnLesson): void {
    const isUnsaved =
      known !== undefined && known.source !== known.fileSource && known.source !== next.source;
    if (!isUnsaved) return this.#store.write(next);
    this.#store.write(next, { ...known, id: newId(), path: null, fileSource: null });
    const { title } = readScript(known.soundSource);
    this.#notify(
      'info',
      `The file of ${quoted(title)} has changed. What you wrote in the lab is kept as a second lesson.`,
    );
  }
}
