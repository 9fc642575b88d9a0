import type { Place } from '../shared/studies/games.ts';
import { type Connection, tryWriting } from './connection.ts';
import { DecisionStore } from './decision-store.ts';
import { LessonStore } from './lesson-store.ts';

const RECENT_FILES = 10;

/** Ties a working session to the user's own file. */
export interface Link {
  session: string;
  path: string;
  /** The file's size and modification time when it was last saved or opened. */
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
  readonly decisions = new DecisionStore(() => this.#db);
  readonly #connection: () => Connection;
  /** By session: the links that could not be written. They are kept in memory until the lab closes. */
  readonly #unstoredLinks = new Map<string, Link>();

  /** The connection changes when the file is repaired or written back. */
  constructor(connection: () => Connection) {
    this.#connection = connection;
  }

  get #db(): Connection {
    return this.#connection();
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
    this.#db.run('DELETE FROM best_ratios WHERE session = ?', session);
    this.#db.run('DELETE FROM unsaved_blanks WHERE session = ?', session);
  }

  place(): Place | undefined {
    return this.#db.first<Place>('SELECT view, lesson FROM place');
  }

  writePlace({ view, lesson }: Place): void {
    tryWriting(() => this.#db.run('REPLACE INTO place VALUES (1, ?, ?)', view, lesson));
  }

  extras(): string[] {
    return this.#db.all<{ name: string }>('SELECT name FROM extras').map(({ name }) => name);
  }

  writeExtra(name: string, isOn: boolean): void {
    const sql = isOn ? 'REPLACE INTO extras VALUES (?)' : 'DELETE FROM extras WHERE name = ?';
    tryWriting(() => this.#db.run(sql, name));
  }

  /** The lowest P/OPT that the adversary has reached in a session. It is kept separately for each Γ. */
  bestRatio(session: string, gamma: number): number | null {
    const sql = 'SELECT ratio FROM best_ratios WHERE session = ? AND gamma = ?';
    return this.#db.first<{ ratio: number }>(sql, session, gamma)?.ratio ?? null;
  }

  recordRatio(session: string, gamma: number, ratio: number): void {
    const best = Math.min(ratio, this.bestRatio(session, gamma) ?? ratio);
    tryWriting(() =>
      this.#db.run('REPLACE INTO best_ratios VALUES (?, ?, ?)', session, gamma, best),
    );
  }

  /** Whether New made the session, and it has never been saved. */
  isUnsavedBlank(session: string): boolean {
    return this.#db.first('SELECT 1 FROM unsaved_blanks WHERE session = ?', session) !== undefined;
  }

  markBlank(session: string): void {
    tryWriting(() => this.#db.run('REPLACE INTO unsaved_blanks VALUES (?)', session));
  }

  markSaved(session: string): void {
    tryWriting(() => this.#db.run('DELETE FROM unsaved_blanks WHERE session = ?', session));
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
}
