import type { Database } from 'better-sqlite3';
import { SESSION_TABLES } from './001-session.ts';
import { toFormat2 } from './002-more-algorithms.ts';
import { STRETCH_COLUMN } from './003-clocks.ts';

/** "OCSL" */
export const APPLICATION_ID = 0x4f43534c;

/** SQL, or a function where SQL is not enough. */
type Migration = string | ((database: Database) => void);

/** Entry n takes a file from format n to format n + 1. */
export const MIGRATIONS: readonly Migration[] = [SESSION_TABLES, toFormat2, STRETCH_COLUMN];

export function formatOf(database: Database): number {
  return Number(database.pragma('user_version', { simple: true }));
}

/** The format number moves inside each migration's transaction, so a kill leaves a whole format. */
export function migrate(database: Database, migrations: readonly Migration[] = MIGRATIONS): void {
  const takeOne = database.transaction(() => {
    // Read under the write lock: another copy of the lab may have just done this one.
    const format = formatOf(database);
    if (format >= migrations.length) return;
    const migration = migrations[format];
    if (typeof migration === 'string') database.exec(migration);
    else migration(database);
    database.pragma(`user_version = ${format + 1}`);
  });
  while (formatOf(database) < migrations.length) takeOne.immediate();
}
