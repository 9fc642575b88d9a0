import { existsSync, realpathSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { LabError } from '../shared/basics/errors.ts';

/** SQLite keeps its write-ahead log and the log's index beside a database while it is open. */
export function sideFiles(path: string): string[] {
  return [`${path}-wal`, `${path}-shm`];
}

/** True of a session that is open or was killed. Its latest changes are then in the log. */
export function hasLog(path: string): boolean {
  return existsSync(`${realpathSync(path)}-wal`);
}

export function isDamage(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}

/** SQLite reports a full disk in several ways, as when it cannot make the log's index. */
export function isLackOfRoom(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(FULL|IOERR_(SHM|WRITE))/.test(error.code);
}

/** The last connection to close moves the log into the file and deletes it. */
function staysOpen(path: string): boolean {
  const database = new Sqlite(path, { fileMustExist: true });
  try {
    database.pragma('wal_checkpoint(PASSIVE)');
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  } finally {
    database.close();
  }
  return hasLog(path);
}

/**
 * Removes a leftover log before its file is replaced, or SQLite would apply it to the new file.
 * Refuses if the old file is open, because its holder would go on writing to a deleted file.
 */
export function clearLog(path: string): void {
  if (!existsSync(`${path}-wal`)) return;
  if (existsSync(path) && staysOpen(path))
    throw new LabError(`${path} is open in the lab or another program. Choose another name.`);
  for (const side of sideFiles(path)) rmSync(side, { force: true });
}
