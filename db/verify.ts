import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { LabError } from '../shared/basics/errors.ts';
import { LIMITS } from '../shared/basics/limits.ts';
import { PHASES } from '../shared/run/position.ts';
import { Connection } from './connection.ts';
import { hasLog, isDamage } from './log.ts';
import { APPLICATION_ID, formatOf, migrate, MIGRATIONS } from './migrations/index.ts';
import { StoredRun } from './stored-run.ts';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;

function readHeader(path: string): { header: Buffer; size: number } {
  const file = openSync(path, 'r');
  try {
    const header = Buffer.alloc(HEADER_BYTES);
    readSync(file, header, 0, HEADER_BYTES, 0);
    return { header, size: fstatSync(file).size };
  } finally {
    closeSync(file);
  }
}

const hasMagic = (header: Buffer): boolean => header.toString('latin1', 0, MAGIC.length) === MAGIC;

export function isSqlite(path: string): boolean {
  return hasMagic(readHeader(path).header);
}

function isSound({ database }: Connection): boolean {
  return database.pragma('quick_check(1)', { simple: true }) === 'ok';
}

/** A checkpoint writes the header first. If it is cut off, the pages that are missing are in the log. */
function isWholeWithLog(path: string): boolean {
  if (!hasLog(path)) return false;
  const db = new Connection(path, { readonly: true });
  try {
    db.database.pragma('trusted_schema = OFF');
    return isSound(db);
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  } finally {
    db.database.close();
  }
}

/** Reads plain bytes: opening a stranger's database with SQLite could leave side files by it. */
export function checkHeader(path: string, name: string): void {
  const { header, size } = readHeader(path);
  if (!hasMagic(header)) {
    throw new LabError(`${name} is ${size === 0 ? 'empty' : 'not an OCS Lab session'}.`);
  }
  if (size < HEADER_BYTES) throw new LabError(`${name} is truncated: it has only ${size} bytes.`);
  if (header.readUInt32BE(68) !== APPLICATION_ID) {
    throw new LabError(`${name} is another program’s SQLite database, not an OCS Lab session.`);
  }
  const format = header.readUInt32BE(60);
  if (format > MIGRATIONS.length) {
    throw new LabError(
      `${name} was saved by a newer version of OCS Lab (format ${format}; this one reads up to ${MIGRATIONS.length}). Update the lab to open it.`,
    );
  }
  const pageBytes = header.readUInt16BE(16) === 1 ? 65_536 : header.readUInt16BE(16);
  const expected = pageBytes * header.readUInt32BE(28);
  if (size < expected && !isWholeWithLog(path)) {
    throw new LabError(`${name} is truncated: it has ${size} of its ${expected} bytes.`);
  }
}

export function damaged(name: string, reason: string): LabError {
  return new LabError(`${name} is damaged: ${reason}.`);
}

/** Refuses any schema but the lab's own, so that no trigger or view in a received file can run. */
export function verifySchema(db: Connection, name: string): void {
  const schemaOf = (connection: Connection): string =>
    JSON.stringify(
      connection.all(
        `SELECT name, sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_stat[1-4]' ORDER BY name`,
      ),
    );
  const model = new Connection(':memory:');
  migrate(model.database, MIGRATIONS.slice(0, formatOf(db.database)));
  const expected = schemaOf(model);
  model.database.close();
  if (schemaOf(db) !== expected) throw damaged(name, 'its tables are not those of a session');
}

const count = (table: string): string => `(SELECT count(*) FROM ${table})`;
const outside = (column: string, table: string, least = 0): string =>
  `${column} NOT BETWEEN ${least} AND ${count(table)} - 1`;
const badPosition = `arrival < -1 OR phase NOT IN ('${PHASES.join("', '")}')`;

/** For each table, a condition that only a damaged row meets. */
const FAULTS: Record<string, string> = {
  session: `${badPosition} OR edge_count != ${count('edges')} OR edge_count > ${LIMITS.edges}
    OR ${outside('history_cursor - 1', 'history', -1)}`,
  offline: `${outside('vertex', 'offline')} OR vertex >= ${LIMITS.verticesPerSide}`,
  arrivals: `${outside('arrival', 'arrivals')} OR arrival >= ${LIMITS.verticesPerSide}`,
  edges: `${outside('arrival', 'arrivals')} OR ${outside('vertex', 'offline')}
    OR weight <= 0 OR weight > ${LIMITS.weight}`,
  notes: badPosition,
  history: outside('entry - 1', 'history'),
  steps: `${outside('arrival', 'steps')} OR ${outside('arrival', 'arrivals')}
    OR (winner != -1 AND (arrival, winner) NOT IN (SELECT arrival, vertex FROM levels))`,
  levels: `${outside('arrival', 'steps')} OR (arrival, vertex) NOT IN (SELECT arrival, vertex FROM edges)
    OR share NOT BETWEEN 0 AND 1 OR length(bands) = 0 OR length(bands) % 24 != 0
    OR ifnull(length(stretch), 16) NOT BETWEEN 16 AND 800
    OR (stretch IS NULL) = (SELECT settings LIKE '%"clocks"%' FROM session)`,
  contenders: `${outside('arrival', 'steps')} OR ${outside('vertex', 'offline', -1)}
    OR slot > 100 OR multiplicity NOT BETWEEN 1 AND 100 OR length(entries) > 800`,
  optimal_matching: '(arrival, vertex) NOT IN (SELECT arrival, vertex FROM edges)',
};

export function verifyContents(db: Connection, name: string): void {
  if (!isSound(db)) {
    throw damaged(name, 'it fails SQLite’s integrity check');
  }
  for (const [table, fault] of Object.entries(FAULTS)) {
    if (db.first(`SELECT 1 FROM ${table} WHERE ${fault} LIMIT 1`)) {
      throw damaged(name, `its ${table} table has an impossible row`);
    }
  }
  new StoredRun(db).header();
}
