import Sqlite from 'better-sqlite3';

export interface Lock {
  release(): void;
}

/**
 * Claims a session for this copy of the lab, or returns null if another has it. The claim is
 * SQLite's lock on an empty file, which the system drops when its holder dies.
 */
export function tryLock(path: string): Lock | null {
  const database = new Sqlite(path, { timeout: 0 });
  try {
    database.pragma('journal_mode = MEMORY');
    database.exec('BEGIN EXCLUSIVE');
    return { release: () => void database.close() };
  } catch (error) {
    database.close();
    if (error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY') return null;
    throw error;
  }
}
