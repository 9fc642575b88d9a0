import { ATTEMPT_TABLE } from './attempt-store.ts';
import { Connection } from './connection.ts';
import { DECISION_TABLE } from './decision-store.ts';
import { HANDED_OUT_BY_SOURCE, LESSON_TABLES } from './lesson-store.ts';
import { migrate } from './migrations/index.ts';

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
  `CREATE TABLE place (id INTEGER PRIMARY KEY CHECK (id = 1), view TEXT NOT NULL, lesson TEXT) STRICT;
   CREATE TABLE best_ratios (
     session TEXT NOT NULL,
     gamma REAL NOT NULL,
     ratio REAL NOT NULL,
     PRIMARY KEY (session, gamma)
   ) STRICT;
   CREATE TABLE unsaved_blanks (session TEXT PRIMARY KEY) STRICT;`,
  `CREATE TABLE handed_out (version TEXT PRIMARY KEY, source TEXT NOT NULL, handed_at INTEGER NOT NULL) STRICT;`,
  ATTEMPT_TABLE,
  DECISION_TABLE,
  HANDED_OUT_BY_SOURCE,
  `CREATE TABLE extras (name TEXT PRIMARY KEY) STRICT;`,
];

export function migrateLibrary({ database }: Connection): void {
  migrate(database, LIBRARY_MIGRATIONS);
}

export function emptyLibrary(): Connection {
  const db = new Connection(':memory:');
  migrateLibrary(db);
  return db;
}
