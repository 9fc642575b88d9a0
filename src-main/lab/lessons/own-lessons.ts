import { basename } from 'node:path';
import {
  type LessonStore,
  newLessonId,
  type OwnLesson,
  unlinkedCopyOf,
} from '../../../db/lesson-store.ts';
import { LabError, messageOf } from '../../../shared/basics/errors.ts';
import type { SavedFile } from '../../../shared/sessions/files.ts';
import { quoted } from '../../../shared/run/words.ts';
import type { Notify } from '../sessions/open-session.ts';
import type { TicketedFile } from '../sessions/tickets.ts';
import { buildLesson } from './build.ts';
import { required } from './focused-frame.ts';
import { buildLessonFile, type LessonText, readLessonText } from './lesson-file.ts';
import { LessonShelf } from './lesson-shelf.ts';
import { outlineOf } from './stand-in.ts';

/** Null if the source has no mistake. It never throws, so that one lesson cannot harm the others. */
export function faultIn(source: string): string | null {
  try {
    buildLesson('', source, true);
    return null;
  } catch (error) {
    if (error instanceof LabError) return error.message;
    console.error(error);
    return `The lab ran into a fault of its own: ${messageOf(error)}`;
  }
}

export function savedFileOf({ path, source, fileSource }: OwnLesson): SavedFile | null {
  return path === null ? null : { name: basename(path), upToDate: source === fileSource };
}

/** The lessons that the user has written or opened, kept in step with their files. */
export class OwnLessons {
  readonly #shelf: LessonShelf;
  readonly #notify: Notify;
  /** By id: the text that this lab last wrote or showed, and so the one that a new text was made from. */
  readonly #seen: Map<string, string>;

  constructor(store: LessonStore, notify: Notify) {
    this.#shelf = new LessonShelf(store, notify);
    this.#notify = notify;
    this.#seen = new Map(this.#shelf.all().map(({ id, source }) => [id, source]));
  }

  /** Every lesson, after reloading those whose files were changed outside the lab. */
  all(): OwnLesson[] {
    for (const lesson of this.#shelf.all()) this.#reload(lesson);
    return this.#shelf.all();
  }

  get(id: string): OwnLesson {
    return required(
      this.all().find((lesson) => lesson.id === id),
      'That lesson is no longer in the lab. Open its file again.',
    );
  }

  /** For an editor, whose next text will be made from this one. */
  show(id: string): OwnLesson {
    const lesson = this.get(id);
    this.#seen.set(id, lesson.source);
    return lesson;
  }

  create(source: string): string {
    const id = newLessonId();
    this.#put({ id, source, soundSource: source, path: null, fileSource: null }, null);
    return id;
  }

  /**
   * Stores the text unchecked, so that a kill during the check loses none of it. `base` is the text
   * that it was made from. A lesson that was removed elsewhere meanwhile comes back.
   */
  keep(id: string, source: string, base = this.#seen.get(id)): void {
    const removed =
      base === undefined
        ? undefined
        : { id, source, soundSource: base, path: null, fileSource: null };
    const known = required(this.#shelf.find(id) ?? removed, 'That lesson is no longer in the lab.');
    this.#put({ ...known, source }, base ?? null);
  }

  /** Makes a kept text the one that is shown, if it has no mistake. */
  approve(id: string, source: string): void {
    if (faultIn(source) !== null) return;
    this.#shelf.amend(id, (known) => (known.source === source ? { soundSource: source } : {}));
  }

  write(id: string, source: string, base: string): void {
    this.keep(id, source, base);
    this.approve(id, source);
  }

  /** Refuses if the lesson's text is only in memory. */
  confirmStored(id: string): void {
    this.#shelf.confirmStored(id);
  }

  storeWaiting(): void {
    this.#shelf.storeWaiting();
  }

  savedAs(id: string, path: string, fileSource: string): void {
    this.#shelf.amend(id, () => ({ path, fileSource }));
  }

  remove(id: string): void {
    this.#shelf.remove(id);
    this.#seen.delete(id);
  }

  /** Returns the lesson's id. A file takes the place of the lesson that has its path, its text or its title. */
  openFile(file: TicketedFile): string {
    const { source, caution, lesson } = buildLessonFile(file);
    if (caution) this.#notify('info', caution);
    const path = file.isScratch ? null : file.path;
    const own = this.#shelf.all();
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
    if (known?.fileSource === source) this.#put({ ...known, path: opened.path }, known.source);
    else this.#replace(known, opened);
    return opened.id;
  }

  #put(lesson: OwnLesson, base: string | null): void {
    this.#shelf.put(lesson, base);
    this.#seen.set(lesson.id, lesson.source);
  }

  #reload(lesson: OwnLesson): void {
    if (lesson.path === null) return;
    let text: LessonText;
    try {
      text = readLessonText({ path: lesson.path, name: basename(lesson.path) });
    } catch {
      // The file may be on a drive that is out of reach. The lab has the text.
      return;
    }
    const { source, caution } = text;
    // An editor may empty a file for a moment while it saves.
    if (source === lesson.fileSource || source === '') return;
    if (caution) this.#notify('info', caution);
    const soundSource = faultIn(source) === null ? source : lesson.soundSource;
    this.#replace(lesson, { ...lesson, source, soundSource, fileSource: source });
  }

  /** If the replaced lesson has unsaved changes, they are kept as a second lesson. */
  #replace(known: OwnLesson | undefined, next: OwnLesson): void {
    if (known && known.source !== known.fileSource && known.source !== next.source) {
      this.#put(unlinkedCopyOf(known), null);
      this.#notify(
        'info',
        `The file of ${quoted(outlineOf(known.soundSource).title)} has changed. What you wrote in the lab is kept as a second lesson.`,
      );
    }
    this.#put(next, known?.source ?? null);
  }
}
