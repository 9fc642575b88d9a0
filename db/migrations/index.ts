import type { Database } from 'better-sqlite3';
import { SESSION_TABLES } from './001-session.ts';
import { NAME_THE_ANALYSIS } from './002-more-algorithms.ts';

/** "OCSL" */
export const APPLICATION_ID = 0x4f43534c;

/** Entry n takes a file from format n to format n + 1. */
export const MIGRATIONS: readonly string[] = [SESSION_TABLES, NAME_THE_ANALYSIS];

export function formatOf(database: Database): number {
  return Number(database.pragma('user_version', { simple: true }));
}

/** The format number moves inside each migration's transaction, so a kill leaves a whole format. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): void {
  const takeOne = database.transaction(() => {
    // Read under the write lock: another copy of the lab may have just done this one.
    const format = formatOf(database);
    if (format >= migrations.length) return;
    database.exec(migrations[format]);
    database.pragma(`user_version = ${format + 1}`);
  });
  while (formatOf(database) < migrations.length) takeOne.immediate();
}
