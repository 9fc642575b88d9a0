import { isRefusal } from '../../../db/connection.ts';
import { type LessonStore, type OwnLesson, unlinkedCopyOf } from '../../../db/lesson-store.ts';
import { LabError, messageOf } from '../../../shared/basics/errors.ts';
import { quoted } from '../../../shared/run/words.ts';
import { explained } from '../failures.ts';
import type { Notify } from '../sessions/open-session.ts';
import { outlineOf } from './stand-in.ts';

interface Change {
  lesson: OwnLesson;
  /** The stored text that it may replace. Null if it expects none. */
  base: string | null;
}

/**
 * The stored lessons. No write replaces a text that its writer has not seen, and one that the disk
 * refuses waits in memory, where reads find it.
 */
export class LessonShelf {
  readonly #store: LessonStore;
  readonly #notify: Notify;
  readonly #waiting = new Map<string, Change>();
  /** Why they wait. */
  #obstacle: string | null = null;

  constructor(store: LessonStore, notify: Notify) {
    this.#store = store;
    this.#notify = notify;
  }

  all(): OwnLesson[] {
    const lessons = new Map(this.#store.own().map((lesson) => [lesson.id, lesson]));
    for (const [id, { lesson }] of this.#waiting) lessons.set(id, lesson);
    return [...lessons.values()];
  }

  find(id: string): OwnLesson | undefined {
    return this.all().find((lesson) => lesson.id === id);
  }

  put(lesson: OwnLesson, base: string | null): void {
    const earlier = this.#waiting.get(lesson.id);
    if (earlier && ![base, lesson.source].includes(earlier.lesson.source)) {
      const copy = unlinkedCopyOf(earlier.lesson);
      this.#waiting.set(copy.id, { lesson: copy, base: null });
      this.#tellOfCopy(copy);
    }
    this.#waiting.set(lesson.id, { lesson, base: earlier ? earlier.base : base });
    this.storeWaiting();
  }

  /** Changes what is known about a lesson, but not its text. */
  amend(id: string, changes: (known: OwnLesson) => Partial<Omit<OwnLesson, 'source'>>): void {
    const known = this.find(id);
    if (known) this.put({ ...known, ...changes(known) }, known.source);
  }

  remove(id: string): void {
    if (this.#store.own().some((lesson) => lesson.id === id)) this.#store.remove(id);
    this.#waiting.delete(id);
  }

  confirmStored(id: string): void {
    if (this.#obstacle !== null && this.#waiting.has(id)) throw new LabError(this.#obstacle);
  }

  storeWaiting(): void {
    if (this.#waiting.size === 0) return;
    try {
      const copies = this.#store.atomically(() => this.#write([...this.#waiting.values()]));
      this.#waiting.clear();
      for (const copy of copies) this.#tellOfCopy(copy);
      if (this.#obstacle !== null) this.#notify('info', 'Your lessons are stored again.');
      this.#obstacle = null;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (this.#obstacle !== null) return;
      this.#obstacle = `${messageOf(explained(error, 'store the lesson'))} The lab holds the text until it closes, and keeps trying. Save file can write it elsewhere.`;
      this.#notify('error', this.#obstacle);
    }
  }

  /** Returns the copies that it made of texts written elsewhere. */
  #write(changes: Change[]): OwnLesson[] {
    const stored = this.#store.own();
    const copies = changes.flatMap(({ lesson, base }) =>
      stored
        .filter(({ id, source }) => id === lesson.id && source !== base && source !== lesson.source)
        .map(unlinkedCopyOf),
    );
    this.#store.write(...changes.map(({ lesson }) => lesson), ...copies);
    return copies;
  }

  #tellOfCopy({ soundSource }: OwnLesson): void {
    this.#notify(
      'info',
      `${quoted(outlineOf(soundSource).title)} was also changed elsewhere. That text is kept as a second lesson.`,
    );
  }
}
