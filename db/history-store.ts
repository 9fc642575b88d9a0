import type { Patch } from '../shared/sessions/document.ts';
import type { Connection } from './connection.ts';
import { parseColumn, patchColumn } from './json-columns.ts';

export type Direction = 'undo' | 'redo';

/** The edits, numbered from 1. Those up to the cursor are in force; the rest can be redone. */
export class HistoryStore {
  readonly #db: Connection;

  constructor(db: Connection) {
    this.#db = db;
  }

  label(direction: Direction): string | null {
    const sql = 'SELECT label FROM history WHERE entry = ?';
    return this.#db.first<{ label: string }>(sql, this.#entry(direction))?.label ?? null;
  }

  record(label: string, undo: Patch, redo: Patch): void {
    const entry = this.#entry('redo');
    this.#db.run('DELETE FROM history WHERE entry >= ?', entry);
    this.#db.run(
      'INSERT INTO history VALUES (?, ?, ?, ?)',
      entry,
      label,
      JSON.stringify(undo),
      JSON.stringify(redo),
    );
    this.#db.run('UPDATE session SET history_cursor = ?', entry);
  }

  /** The patch that `travel` would return. */
  next(direction: Direction): Patch | null {
    const row = this.#db.first<Record<Direction, string>>(
      'SELECT undo, redo FROM history WHERE entry = ?',
      this.#entry(direction),
    );
    return row ? parseColumn(patchColumn, row[direction]) : null;
  }

  /** Moves the cursor over one edit and returns its patch, or null at either end. */
  travel(direction: Direction): Patch | null {
    const [entry, patch] = [this.#entry(direction), this.next(direction)];
    if (patch)
      this.#db.run(
        'UPDATE session SET history_cursor = ?',
        direction === 'undo' ? entry - 1 : entry,
      );
    return patch;
  }

  #entry(direction: Direction): number {
    const { cursor } = this.#db.one<{ cursor: number }>(
      'SELECT history_cursor AS cursor FROM session',
    );
    return direction === 'undo' ? cursor : cursor + 1;
  }
}
