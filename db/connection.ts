import Sqlite, { type Database, type Statement } from 'better-sqlite3';

type Value = string | number | Uint8Array | null;

/** Whether the disk or another program stood in the way of a write, which may succeed later. */
export function isRefusal(error: unknown): boolean {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  // A library that could not be repaired passes on the system's own error, such as ENOSPC.
  return /^(SQLITE_(FULL|IOERR|READONLY|CANTOPEN|BUSY)|E[A-Z]+$)/.test(code);
}

/** Makes a write that nothing depends on. False if it failed, as on a full disk. */
export function tryWriting(write: () => void): boolean {
  try {
    write();
    return true;
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}

/** One open database, with each statement prepared once. */
export class Connection {
  readonly database: Database;
  /** Set on a copy in memory that stands in for a file. Every write then fails as the file's did. */
  refusal: unknown = null;
  readonly #statements = new Map<string, Statement<Value[]>>();

  constructor(source: string | Buffer, options?: Sqlite.Options) {
    this.database = new Sqlite(source, options);
  }

  run(sql: string, ...values: Value[]): void {
    if (this.refusal) throw this.refusal;
    this.#prepared(sql).run(...values);
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  first<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  /** For a row that every undamaged file has. */
  one<Row>(sql: string, ...values: Value[]): Row {
    const row = this.first<Row>(sql, ...values);
    if (row === undefined) throw new Sqlite.SqliteError('a row is missing', 'SQLITE_CORRUPT');
    return row;
  }

  *each<Row>(sql: string, ...values: Value[]): Generator<Row> {
    yield* this.#prepared(sql).iterate(...values) as Iterable<Row>;
  }

  atomically<Result>(work: () => Result): Result {
    return this.database.transaction(work).immediate();
  }

  #prepared(sql: string): Statement<Value[]> {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.database.prepare<Value[]>(sql)));
    return statement;
  }
}
