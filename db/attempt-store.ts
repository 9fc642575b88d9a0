import { z } from 'zod';
import { answerSchema, questionKeySchema, type StudentAnswer } from '../shared/lessons/answers.ts';
import {
  type Edition,
  type Scribble,
  scribbleSchema,
  type StoredAttempt,
} from '../shared/lessons/attempt.ts';
import { questionPrintSchema } from '../shared/lessons/question-prints.ts';
import type { Connection } from './connection.ts';
import { parseColumn } from './json-columns.ts';

/** Beside `lesson_answers`: what a version asked, and what is half typed. */
export const ATTEMPT_TABLE = `
  CREATE TABLE lesson_attempts (
    lesson TEXT NOT NULL,
    version TEXT NOT NULL,
    prints TEXT NOT NULL,
    scribbles TEXT NOT NULL,
    PRIMARY KEY (lesson, version)
  ) STRICT;`;

const printsColumn = z.array(questionPrintSchema);
const scribblesColumn = z.record(questionKeySchema, scribbleSchema);

/** The user's own attempts at the lessons. */
export class AttemptStore {
  readonly #connection: () => Connection;

  /** The library may open its connection anew. */
  constructor(connection: () => Connection) {
    this.#connection = connection;
  }

  /** At every version of the lesson, the earliest first. */
  stored(lesson: string): StoredAttempt[] {
    const db = this.#connection();
    const attempts = new Map<string, StoredAttempt>();
    const at = (version: string): StoredAttempt => {
      const attempt = attempts.get(version) ?? { version, prints: [], answers: {}, scribbles: {} };
      attempts.set(version, attempt);
      return attempt;
    };
    for (const { version, question, answer } of db.all<
      Record<'version' | 'question' | 'answer', string>
    >(
      'SELECT version, question, answer FROM lesson_answers WHERE lesson = ? ORDER BY rowid',
      lesson,
    ))
      at(version).answers[question] = parseColumn(answerSchema, answer);
    for (const { version, prints, scribbles } of db.all<
      Record<'version' | 'prints' | 'scribbles', string>
    >('SELECT version, prints, scribbles FROM lesson_attempts WHERE lesson = ?', lesson))
      Object.assign(at(version), {
        prints: parseColumn(printsColumn, prints),
        scribbles: parseColumn(scribblesColumn, scribbles),
      });
    return [...attempts.values()];
  }

  /** By these the answers to a version are carried to the next. */
  keepPrints(lesson: string, { version, prints }: Edition): void {
    const sql = `INSERT OR IGNORE INTO lesson_attempts VALUES (?, ?, ?, '{}')`;
    this.#connection().run(sql, lesson, version, JSON.stringify(prints));
  }

  /** Does nothing if the question has been answered before. */
  recordAnswer(lesson: string, version: string, question: string, answer: StudentAnswer): void {
    const sql = 'INSERT OR IGNORE INTO lesson_answers VALUES (?, ?, ?, ?)';
    this.#connection().run(sql, lesson, version, question, JSON.stringify(answer));
  }

  /** Call `keepPrints` first. */
  recordScribble(lesson: string, version: string, question: string, scribble: Scribble): void {
    this.#connection().run(
      'UPDATE lesson_attempts SET scribbles = json_set(scribbles, ?, json(?)) WHERE lesson = ? AND version = ?',
      ...[`$.${question}`, JSON.stringify(scribble), lesson, version],
    );
  }
}
