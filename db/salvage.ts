import Sqlite from 'better-sqlite3';
import { readFileSync } from 'node:fs';
import { Connection } from './connection.ts';

export type Row = Record<string, string | number | null>;

export interface Salvage {
  rows: Row[];
  /** Rows that lack some of their columns. */
  torn: Row[];
  /** Whether these are all the rows that the table had, and none is torn. */
  isWhole: boolean;
}

/** A header that claims more than this is itself spoilt. */
const MOST_MISSING_BYTES = 200_000_000;

/** SQLite refuses all of a file that is cut short, so the copy has zeros for what is missing. */
export function copyInMemory(path: string): Connection {
  const bytes = readFileSync(path);
  const claimed = bytes.length < 100 ? 0 : bytes.readUInt16BE(16) * bytes.readUInt32BE(28);
  const missing = claimed - bytes.length;
  const length = missing > 0 && missing < MOST_MISSING_BYTES ? claimed : bytes.length;
  return new Connection(Buffer.concat([bytes], length));
}

/** Undefined if SQLite cannot do it. */
function unlessBroken<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Sqlite.SqliteError) return undefined;
    throw error;
  }
}

/** A scan stops at a bad page, so the rest is reached from the other end. */
function rowIds(db: Connection, table: string): { ids: number[]; isWhole: boolean } {
  const ids = new Set<number>();
  const scan = (order: string): boolean =>
    unlessBroken(() => {
      const sql = `SELECT rowid AS id FROM ${table} NOT INDEXED ORDER BY rowid ${order}`;
      for (const { id } of db.each<{ id: number }>(sql)) ids.add(id);
      return true;
    }) ?? false;
  const isWhole = scan('ASC');
  if (!isWhole) scan('DESC');
  return { ids: [...ids].sort((left, right) => left - right), isWhole };
}

/** Whatever can be read of a table. A long text lies on pages of its own, so each column is tried alone. */
export function salvage(db: Connection, table: string, columns: string[]): Salvage {
  const { ids, isWhole } = rowIds(db, table);
  const found: Salvage = { rows: [], torn: [], isWhole };
  for (const id of ids) {
    const cells = columns.flatMap((column) => {
      const sql = `SELECT ${column} AS value FROM ${table} WHERE rowid = ?`;
      const value = unlessBroken(() => db.first<{ value: Row[string] }>(sql, id))?.value;
      return value === undefined ? [] : [[column, value] as const];
    });
    const isTorn = cells.length < columns.length || cells.some(([, value]) => hasHole(value));
    found[isTorn ? 'torn' : 'rows'].push(Object.fromEntries(cells));
  }
  return { ...found, isWhole: isWhole && found.torn.length === 0 };
}

/** SQLite does not notice zeros in place of a text's last page. */
export const hasHole = (value: unknown): boolean =>
  typeof value === 'string' && value.includes('\0');
