import { randomUUID } from 'node:crypto';
import type { LessonProgress } from '../shared/lessons/lesson.ts';
import { lessonProgressSchema } from '../shared/run/schemas.ts';
import { AttemptStore } from './attempt-store.ts';
import { type Connection, tryWriting } from './connection.ts';
import { parseColumn } from './json-columns.ts';
import { isDamage } from './log.ts';

/** The library's second migration. */
export const LESSON_TABLES = `
  CREATE TABLE own_lessons (
    id TEXT PRIMARY KEY,
    source TEXT NOT NULL,
    sound_source TEXT NOT NULL,
    path TEXT,
    file_source TEXT
  ) STRICT;
  CREATE TABLE lesson_answers (
    lesson TEXT NOT NULL,
    version TEXT NOT NULL,
    question TEXT NOT NULL,
    answer TEXT NOT NULL,
    PRIMARY KEY (lesson, version, question)
  ) STRICT;`;

/** Two texts can ask the same questions, and so share a version, yet give students other sets. */
export const HANDED_OUT_BY_SOURCE = `
  ALTER TABLE handed_out RENAME TO handed_out_by_version;
  CREATE TABLE handed_out (
    version TEXT NOT NULL,
    source TEXT NOT NULL,
    handed_at INTEGER NOT NULL,
    PRIMARY KEY (version, source)
  ) STRICT;
  INSERT INTO handed_out SELECT * FROM handed_out_by_version ORDER BY rowid;
  DROP TABLE handed_out_by_version;`;

export interface OwnLesson {
  id: string;
  /** As it was last typed, mistakes and all. */
  source: string;
  /** The latest source that had no mistake. */
  soundSource: string;
  path: string | null;
  /** The text of the file that it was last opened from or saved to. */
  fileSource: string | null;
}

export const newLessonId = (): string => `draft: ${randomUUID()}`;

/** A second lesson with the same text. The file stays with the first. */
export function unlinkedCopyOf(lesson: OwnLesson): OwnLesson {
  return { ...lesson, id: newLessonId(), path: null, fileSource: null };
}

export interface HandedOut {
  version: string;
  source: string;
  handedAt: number;
}

/** The user's own lessons, and how far each lesson has been read and answered. */
export class LessonStore {
  readonly attempts: AttemptStore;
  readonly #connection: () => Connection;
  /** What could not be recorded yet, the earliest first. */
  #unrecorded: HandedOut[] = [];

  /** The library may open its connection anew. */
  constructor(connection: () => Connection) {
    this.#connection = connection;
    this.attempts = new AttemptStore(connection);
  }

  get #db(): Connection {
    return this.#connection();
  }

  own(): OwnLesson[] {
    return this.#db.all<OwnLesson>(
      'SELECT id, source, sound_source AS soundSource, path, file_source AS fileSource FROM own_lessons ORDER BY rowid',
    );
  }

  /** All or none of them. */
  write(...lessons: OwnLesson[]): void {
    this.#db.atomically(() => {
      for (const { id, source, soundSource, path, fileSource } of lessons) {
        this.#db.run(
          `INSERT INTO own_lessons VALUES (?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET source = excluded.source,
             sound_source = excluded.sound_source, path = excluded.path, file_source = excluded.file_source`,
          ...[id, source, soundSource, path, fileSource],
        );
      }
    });
  }

  /** No other copy of the lab writes between what `work` reads and what it writes. */
  atomically<Result>(work: () => Result): Result {
    return this.#db.atomically(work);
  }

  remove(id: string): void {
    this.#db.run('DELETE FROM own_lessons WHERE id = ?', id);
  }

  /**
   * Answers to these texts can then be marked after the lessons have changed. If the write fails,
   * they are held in memory for `recordWaiting`, and the failure is thrown.
   */
  keepHandedOut(...handOuts: Omit<HandedOut, 'handedAt'>[]): void {
    for (const one of handOuts) this.#unrecorded.push({ ...one, handedAt: Date.now() });
    this.#record();
  }

  recordWaiting(): void {
    if (this.#unrecorded.length > 0) tryWriting(() => this.#record());
  }

  #record(): void {
    this.#db.atomically(() => {
      for (const { version, source, handedAt } of this.#unrecorded)
        this.#db.run('REPLACE INTO handed_out VALUES (?, ?, ?)', version, source, handedAt);
    });
    this.#unrecorded = [];
  }

  /** The latest text that was handed out with this version. */
  handedOut(version: string): HandedOut | undefined {
    return this.handedOutAll().find((one) => one.version === version);
  }

  /** The newest is first. A version comes once for each text that it was handed out with. */
  handedOutAll(): HandedOut[] {
    const recorded = this.#db.all<HandedOut>(
      'SELECT version, source, handed_at AS handedAt FROM handed_out ORDER BY rowid DESC',
    );
    return [...[...this.#unrecorded].reverse(), ...recorded];
  }

  progress(lesson: string): LessonProgress {
    const row = this.#db.first<{ progress: string }>(
      'SELECT progress FROM lesson_progress WHERE lesson = ?',
      lesson,
    );
    try {
      if (row) return parseColumn(lessonProgressSchema, row.progress);
    } catch (error) {
      // One spoilt bookmark must not take down the list of lessons.
      if (!isDamage(error)) throw error;
    }
    return { page: 0, finished: [] };
  }

  writeProgress(lesson: string, progress: LessonProgress): void {
    this.#db.run('REPLACE INTO lesson_progress VALUES (?, ?)', lesson, JSON.stringify(progress));
  }
}
