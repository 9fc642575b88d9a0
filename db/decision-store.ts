import { type Decision, decisionSchema } from '../shared/lessons/marks.ts';
import type { Connection } from './connection.ts';
import { parseColumn } from './json-columns.ts';

export const DECISION_TABLE = `
  CREATE TABLE marking_decisions (
    number INTEGER PRIMARY KEY,
    title TEXT NOT NULL,
    decision TEXT NOT NULL
  ) STRICT;`;

/** What a lecturer has decided in marking, by the lesson's title. Of two about one thing, the later holds. */
export class DecisionStore {
  readonly #connection: () => Connection;

  constructor(connection: () => Connection) {
    this.#connection = connection;
  }

  /** The earliest first. */
  about(title: string): Decision[] {
    const sql = 'SELECT decision FROM marking_decisions WHERE title = ? ORDER BY number';
    return this.#connection()
      .all<{ decision: string }>(sql, title)
      .map(({ decision }) => parseColumn(decisionSchema, decision));
  }

  add(title: string, decisions: Decision[]): void {
    const db = this.#connection();
    const sql = 'INSERT INTO marking_decisions (title, decision) VALUES (?, ?)';
    db.atomically(() => decisions.forEach((one) => db.run(sql, title, JSON.stringify(one))));
  }
}
