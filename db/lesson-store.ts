import { type Answers, answerSchema, type StudentAnswer } from '../shared/answers.ts';
import type { LessonProgress } from '../shared/lesson.ts';
import { lessonProgressSchema } from '../shared/schemas.ts';
import { type Connection, tryWriting } from './connection.ts';
import { parseColumn } from './json-columns.ts';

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

interface HandedOut {
  source: string;
  handedAt: number;
}

/** The user's own lessons, and how far each lesson has been read and answered. */
export class LessonStore {
  readonly #connection: () => Connection;

  /** The library may open its connection anew. */
  constructor(connection: () => Connection) {
    this.#connection = connection;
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

  remove(id: string): void {
    this.#db.run('DELETE FROM own_lessons WHERE id = ?', id);
  }

  /** Answers to this version can then be marked after the lesson has changed. A full disk does not stop the export. */
  keepHandedOut(version: string, source: string): void {
    tryWriting(() =>
      this.#db.run('REPLACE INTO handed_out VALUES (?, ?, ?)', version, source, Date.now()),
    );
  }

  handedOut(version: string): HandedOut | undefined {
    return this.#db.first<HandedOut>(
      'SELECT source, handed_at AS handedAt FROM handed_out WHERE version = ?',
      version,
    );
  }

  progress(lesson: string): LessonProgress {
    const row = this.#db.first<{ progress: string }>(
      'SELECT progress FROM lesson_progress WHERE lesson = ?',
      lesson,
    );
    return row ? parseColumn(lessonProgressSchema, row.progress) : { page: 0, finished: [] };
  }

  writeProgress(lesson: string, progress: LessonProgress): void {
    this.#db.run('REPLACE INTO lesson_progress VALUES (?, ?)', lesson, JSON.stringify(progress));
  }

  answers(lesson: string, version: string): Answers {
    const rows = this.#db.all<{ question: string; answer: string }>(
      'SELECT question, answer FROM lesson_answers WHERE lesson = ? AND version = ?',
      lesson,
      version,
    );
    return Object.fromEntries(
      rows.map(({ question, answer }) => [question, parseColumn(answerSchema, answer)]),
    );
  }

  /** Does nothing if the question has been answered before. */
  recordAnswer(lesson: string, version: string, question: string, answer: StudentAnswer): void {
    this.#db.run(
      'INSERT OR IGNORE INTO lesson_answers VALUES (?, ?, ?, ?)',
      lesson,
      version,
      question,
      JSON.stringify(answer),
    );
  }
}
