import Sqlite, { type Database, type Statement } from 'better-sqlite3';

type Value = string | number | Uint8Array | null;

/** Makes a write that nothing depends on. False if it failed, as on a full disk. */
export function tryWriting(write: () => void): boolean {
  try {
    write();
    return true;
  } catch (error) {
    const isRefused =
      error instanceof Sqlite.SqliteError &&
      /^SQLITE_(FULL|IOERR|READONLY|CANTOPEN|BUSY)/.test(error.code);
    if (isRefused) return false;
    throw error;
  }
}

/** One open database, with each statement prepared once. */
export class Connection {
  readonly database: Database;
  readonly #statements = new Map<string, Statement<Value[]>>();

  constructor(path: string, options?: Sqlite.Options) {
    this.database = new Sqlite(path, options);
  }

  run(sql: string, ...values: Value[]): void {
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
