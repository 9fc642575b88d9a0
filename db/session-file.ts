import { Connection, tryWriting } from './connection.ts';
import { DocumentStore } from './document-store.ts';
import { HistoryStore } from './history-store.ts';
import { APPLICATION_ID, formatOf, migrate } from './migrations/index.ts';
import { StepWriter } from './step-writer.ts';
import { StoredRun } from './stored-run.ts';
import { checkHeader, verifyContents, verifySchema } from './verify.ts';
import type { Options } from 'better-sqlite3';
import { StudyStore } from './study-store.ts';

const EXISTING = { fileMustExist: true };

/** An open `.ocslab` file. */
export class SessionFile {
  readonly path: string;
  readonly document: DocumentStore;
  readonly history: HistoryStore;
  readonly run: StoredRun;
  readonly steps: StepWriter;
  readonly studies: StudyStore;
  readonly #db: Connection;

  private constructor(path: string, access: Options, prepare: (db: Connection) => void) {
    const db = new Connection(path, access);
    try {
      db.database.pragma('trusted_schema = OFF');
      prepare(db);
    } catch (error) {
      db.database.close();
      throw error;
    }
    this.path = path;
    this.#db = db;
    this.document = new DocumentStore(db);
    this.history = new HistoryStore(db);
    this.run = new StoredRun(db);
    this.steps = new StepWriter(db);
    this.studies = new StudyStore(db);
  }

  /** A file under a scratch name. Nobody else sees it, so it needs no journal on disk. */
  static draft(path: string): SessionFile {
    return new SessionFile(path, {}, ({ database }) => {
      database.pragma('journal_mode = MEMORY');
      database.pragma('synchronous = OFF');
      database.pragma(`application_id = ${APPLICATION_ID}`);
      migrate(database);
    });
  }

  /** A working session. The write-ahead log lets a worker write while the window reads. */
  static open(path: string): SessionFile {
    return new SessionFile(path, EXISTING, ({ database }) => {
      database.pragma('journal_mode = WAL');
      database.pragma('synchronous = NORMAL');
      migrate(database);
    });
  }

  /**
   * Needs no room on the disk, but shuts every other connection out. It is not migrated, so it is
   * for reading and copying.
   */
  static openAlone(path: string): SessionFile {
    return new SessionFile(path, EXISTING, ({ database }) => {
      database.pragma('locking_mode = EXCLUSIVE');
      // The lock is taken at the first read, and damage shows then.
      formatOf(database);
    });
  }

  /** Only for reading: it is neither migrated nor claimed. */
  static peek(path: string): SessionFile {
    return new SessionFile(path, { readonly: true }, () => undefined);
  }

  /** A private copy of a received file. Its header, schema and rows are checked before use. */
  static untrusted(path: string, name: string): SessionFile {
    checkHeader(path, name);
    return new SessionFile(path, EXISTING, (db) => {
      db.database.pragma('journal_mode = MEMORY');
      verifySchema(db, name);
      migrate(db.database);
      verifyContents(db, name);
    });
  }

  atomically<Result>(work: () => Result): Result {
    return this.#db.atomically(work);
  }

  /** Several reads that see one state, whatever another thread writes meanwhile. */
  consistently<Result>(read: () => Result): Result {
    return this.#db.database.transaction(read).deferred();
  }

  /** Flushes the log to the disk, and into the file if there is room. Otherwise the log keeps it. */
  settle(): void {
    tryWriting(() => this.#db.database.pragma('wal_checkpoint(PASSIVE)'));
  }

  /** Also rebuilds the file, because deleted rows would otherwise stay in its bytes. */
  eraseHistory(): void {
    this.#db.database.exec(`PRAGMA secure_delete = ON;
      DELETE FROM history;
      UPDATE session SET history_cursor = 0, revision = 0;
      VACUUM`);
  }

  /** Writes one complete, compact file that has no side files. */
  copyTo(path: string): void {
    this.#db.run('VACUUM INTO ?', path);
  }

  close(): void {
    this.#db.database.close();
  }

  /** Closes the file after the work, however that ends. */
  use<Result>(work: (file: SessionFile) => Result): Result {
    try {
      return work(this);
    } finally {
      this.close();
    }
  }
}
