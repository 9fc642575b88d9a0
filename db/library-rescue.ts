import Sqlite, { type Options } from 'better-sqlite3';
import { existsSync, statSync } from 'node:fs';
import { Connection } from './connection.ts';
import { LessonStore, newLessonId } from './lesson-store.ts';
import { emptyLibrary } from './library-schema.ts';
import { isDamage } from './log.ts';
import { copyInMemory, hasHole, type Row, type Salvage, salvage } from './salvage.ts';

/** The tables that hold work. The others only remember where the user has been. */
const WORK = ['own_lessons', 'handed_out', 'marking_decisions', 'lesson_answers'];

export interface Rescue {
  /** In memory, and of today's format. */
  db: Connection;
  /** Whether all work was read from the file itself. */
  isWhole: boolean;
  /** When the spare copy was made. Null if there is none that can be read. */
  spareTime: Date | null;
}

/** The last good copy of a library. */
export const spareOf = (path: string): string => `${path}.spare`;

function tablesOf(db: Connection): Map<string, string[]> {
  const names = (sql: string, ...values: string[]): string[] =>
    db.all<{ name: string }>(sql, ...values).map(({ name }) => name);
  const tables = names(`SELECT name FROM sqlite_schema WHERE type = 'table'`);
  return new Map(
    tables.map((name) => [name, names('SELECT name FROM pragma_table_info(?)', name)]),
  );
}

/** A zeroed page at the end of a text passes SQLite's own check. */
function hasZeroedText(db: Connection): boolean {
  const texts = {
    own_lessons: "sound_source || ifnull(file_source, '') || source",
    handed_out: 'source',
  };
  const tables = tablesOf(db);
  return Object.entries(texts).some(
    ([table, text]) =>
      tables.has(table) &&
      db.first(`SELECT 1 FROM ${table} WHERE instr(CAST(${text} AS BLOB), zeroblob(16))`),
  );
}

export function isWholeLibrary(db: Connection): boolean {
  const { database } = db;
  const pragma = (name: string): unknown => database.pragma(name, { simple: true });
  // In one transaction, so that another lab's write is not seen half done.
  const check = database.transaction(
    () =>
      pragma('integrity_check(1)') === 'ok' &&
      Number(pragma('page_count')) * Number(pragma('page_size')) <= statSync(database.name).size &&
      !hasZeroedText(db),
  );
  try {
    return check.deferred();
  } catch (error) {
    // SQLite has only its general error for a header or a table's definition that is garbled.
    const isGarbled = error instanceof Sqlite.SqliteError && error.code === 'SQLITE_ERROR';
    if (isDamage(error) || isGarbled) return false;
    throw error;
  }
}

/** By table. Null if not even the list of tables can be read. */
function salvageAll(from: Connection, like: Connection): Map<string, Salvage> | null {
  let present: Map<string, string[]>;
  try {
    present = tablesOf(from);
  } catch (error) {
    if (error instanceof Sqlite.SqliteError) return null;
    throw error;
  }
  if (present.size === 0) return null;
  // An earlier format lacks some tables, but those that it has have today's columns.
  const tables = [...tablesOf(like)].filter(([table]) => present.has(table));
  return new Map(tables.map(([table, columns]) => [table, salvage(from, table, columns)]));
}

function salvageFile(path: string, like: Connection): Map<string, Salvage> | null {
  if (!existsSync(path) || statSync(path).size === 0) return null;
  const copy = copyInMemory(path);
  try {
    return salvageAll(copy, like);
  } finally {
    copy.database.close();
  }
}

function insert(db: Connection, table: string, rows: Row[], onClash: 'REPLACE' | 'IGNORE'): void {
  for (const row of rows) {
    const marks = Object.keys(row).map(() => '?');
    try {
      db.run(`INSERT OR ${onClash} INTO ${table} VALUES (${marks.join()})`, ...Object.values(row));
    } catch (error) {
      // Damage has left something that is no row of this table.
      const isMisfit =
        error instanceof Sqlite.SqliteError && /CONSTRAINT|MISMATCH/.test(error.code);
      if (!isMisfit) throw error;
    }
  }
}

/** A lesson holds its text up to three times, so a torn one can often be mended. */
function mendLesson(db: Connection, torn: Row): void {
  const [id, source, sound, file] = ['id', 'source', 'sound_source', 'file_source'].map((column) =>
    typeof torn[column] === 'string' && !hasHole(torn[column]) ? torn[column] : undefined,
  );
  if (id === undefined) return;
  const store = new LessonStore(() => db);
  const spare = store.own().find((lesson) => lesson.id === id);
  const text = source ?? spare?.source ?? sound ?? file ?? String(torn.source ?? '').split('\0')[0];
  if (text === '') return;
  const soundSource = sound ?? text;
  store.write({ path: null, fileSource: null, ...spare, id, source: text, soundSource });
}

/** What can be read of a library, with its spare copy's rows in place of those that cannot. */
export function rescueLibrary(path: string): Rescue {
  const db = emptyLibrary();
  const [own, spare] = [path, spareOf(path)].map((file) => salvageFile(file, db));
  for (const table of tablesOf(db).keys()) {
    const found = own?.get(table);
    // Where nothing is missing, the spare could only bring back what has been removed since.
    if (!found?.isWhole) insert(db, table, spare?.get(table)?.rows ?? [], 'REPLACE');
    insert(db, table, found?.rows ?? [], 'REPLACE');
  }
  for (const torn of own?.get('own_lessons')?.torn ?? []) mendLesson(db, torn);
  return {
    db,
    isWhole: own !== null && WORK.every((table) => own.get(table)?.isWhole ?? true),
    spareTime: spare && statSync(spareOf(path)).mtime,
  };
}

/** Adds what one library has and the other lacks. A lesson that differs is kept in both texts. */
export function mergeLibrary(from: Connection, into: Connection): void {
  const tables = salvageAll(from, into) ?? new Map<string, Salvage>();
  const store = new LessonStore(() => into);
  into.atomically(() => {
    for (const [table, { rows }] of tables) insert(into, table, rows, 'IGNORE');
    const texts = new Set(store.own().map(({ source }) => source));
    for (const row of tables.get('own_lessons')?.rows ?? []) {
      const [source, soundSource] = [String(row.source), String(row.sound_source)];
      if (texts.has(source)) continue;
      store.write({ id: newLessonId(), source, soundSource, path: null, fileSource: null });
    }
  });
}

/** Whether the file is gone or emptied, while its spare shows that there was one. */
export function isLost(path: string): boolean {
  return existsSync(spareOf(path)) && (!existsSync(path) || statSync(path).size === 0);
}

/** Only for reading: the file is neither migrated nor repaired. */
export function peekAtLibrary(path: string, options: Options): Connection {
  if (isLost(path)) return rescueLibrary(path).db;
  const db = new Connection(path, { ...options, readonly: true });
  let isWhole = false;
  try {
    isWhole = isWholeLibrary(db);
  } finally {
    if (!isWhole) db.database.close();
  }
  return isWhole ? db : rescueLibrary(path).db;
}
