import { existsSync } from 'node:fs';
import { Connection, tryWriting } from './connection.ts';
import { migrate } from './migrations/index.ts';
import { LESSON_TABLES, LessonStore } from './lesson-store.ts';

const LIBRARY_MIGRATIONS = [
  `CREATE TABLE visits (session TEXT PRIMARY KEY, opened_at INTEGER NOT NULL) STRICT;
   CREATE TABLE links (
     session TEXT PRIMARY KEY,
     path TEXT NOT NULL,
     stamp TEXT NOT NULL,
     revision INTEGER NOT NULL
   ) STRICT;
   CREATE TABLE recent_files (path TEXT PRIMARY KEY, opened_at INTEGER NOT NULL) STRICT;
   CREATE TABLE lesson_progress (lesson TEXT PRIMARY KEY, progress TEXT NOT NULL) STRICT;`,
  LESSON_TABLES,
];

const RECENT_FILES = 10;

/** Ties a working session to the user's own file. */
export interface Link {
  session: string;
  path: string;
  /** The file's size and time when the two last agreed. */
  stamp: string;
  /** The session's revision then. */
  revision: number;
}

/**
 * What the lab remembers outside any session. It belongs to one machine and is never shared.
 * Opening and saving go on when it cannot be written.
 */
export class Library {
  readonly lessons = new LessonStore(() => this.#db);
  #db: Connection;
  /** By session: the links that the disk would not take. They last until the lab closes. */
  readonly #unstoredLinks = new Map<string, Link>();

  constructor(path: string) {
    this.#db = new Connection(path);

    try {
      migrate(this.#db.database, LIBRARY_MIGRATIONS);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Writes the library back if its file was deleted or moved. */
  restore(): void {
    const path = this.#db.database.name;
    if (existsSync(path)) return;
    this.#db.run('VACUUM INTO ?', path);
    this.close();
    this.#db = new Connection(path);
  }

  /** When each session was last opened, the latest first. */
  visits(): Map<string, number> {
    const rows = this.#db.all<{ session: string; at: number }>(
      'SELECT session, opened_at AS at FROM visits ORDER BY rowid DESC',
    );
    return new Map(rows.map(({ session, at }) => [session, at]));
  }

  visit(session: string): void {
    tryWriting(() => this.#db.run('REPLACE INTO visits VALUES (?, ?)', session, Date.now()));
  }

  forget(session: string): void {
    this.#db.run('DELETE FROM visits WHERE session = ?', session);
    this.#db.run('DELETE FROM links WHERE session = ?', session);
  }

  linkOf(session: string): Link | undefined {
    return (
      this.#unstoredLinks.get(session) ??
      this.#db.first<Link>('SELECT * FROM links WHERE session = ?', session)
    );
  }

  linksTo(path: string): Link[] {
    return this.#db.all<Link>('SELECT * FROM links WHERE path = ?', path);
  }

  link(link: Link): void {
    const { session, path, stamp, revision } = link;
    const sql = 'REPLACE INTO links VALUES (?, ?, ?, ?)';
    if (tryWriting(() => this.#db.run(sql, session, path, stamp, revision)))
      this.#unstoredLinks.delete(session);
    else this.#unstoredLinks.set(session, link);
  }

  recentFiles(): string[] {
    const sql = 'SELECT path FROM recent_files ORDER BY rowid DESC LIMIT ?';
    return this.#db.all<{ path: string }>(sql, RECENT_FILES).map(({ path }) => path);
  }

  addRecentFile(path: string): void {
    tryWriting(() => this.#db.run('REPLACE INTO recent_files VALUES (?, ?)', path, Date.now()));
  }

  close(): void {
    this.#db.database.close();
  }
}
