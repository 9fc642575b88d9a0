import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Connection } from '../../../db/connection.ts';
import { Library } from '../../../db/library.ts';
import {
  isLost,
  isWholeLibrary,
  mergeLibrary,
  type Rescue,
  rescueLibrary,
  spareOf,
} from '../../../db/library-rescue.ts';
import { migrateLibrary } from '../../../db/library-schema.ts';
import { isLackOfRoom } from '../../../db/log.ts';
import { messageOf } from '../../../shared/basics/errors.ts';
import { explained } from '../failures.ts';
import { identityOf } from '../paths.ts';
import { writeWhole } from '../whole-file.ts';
import type { Notify } from './open-session.ts';

const NAME = 'The library, which holds your lessons and hand-outs,';

export const libraryIn = (home: string): string => join(home, 'library.sqlite');

function writeCopy({ database }: Connection, path: string): void {
  writeWhole(path, (scratch) => database.prepare('VACUUM INTO ?').run(scratch));
}

/** Keeps a copy of a damaged file, and replaces no earlier one. Returns its name. */
function setAside(path: string): string {
  for (let number = 1; ; number++) {
    const aside = `${path}.damaged${number === 1 ? '' : `-${number}`}`;
    if (!existsSync(aside)) writeWhole(aside, (scratch) => copyFileSync(path, scratch));
    if (readFileSync(aside).equals(readFileSync(path))) return basename(aside);
  }
}

function outcomeOf({ isWhole, spareTime }: Rescue): string {
  if (isWhole) return 'The lab has recovered them all.';
  if (!spareTime)
    return 'The lab has recovered what it could, but some may be missing or cut short.';
  const time = spareTime.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
  return `The lab has recovered them with its spare copy of ${time}. A later change may be missing.`;
}

/** Keeps the library's file whole, in its place, and backed by a spare copy. */
export class LibraryKeeper {
  readonly library = new Library(() => this.#db);
  readonly #path: string;
  readonly #notify: Notify;
  readonly #options?: { timeout: number };
  #db: Connection;
  /** The file as it was last seen. It never shrinks unless it is damaged. */
  #seen: { identity: string | null; size: number } = { identity: null, size: 0 };
  /** The state of the file that the spare is a copy of. */
  #spared = '';
  #isDamaged = false;
  #lastTold = '';

  /** `timeout` is how long to wait for another program's lock, in milliseconds. */
  constructor(path: string, notify: Notify, options?: { timeout: number }) {
    this.#path = path;
    this.#notify = notify;
    this.#options = options;
    this.#db = this.#open();
    this.#look();
  }

  /** Puts right whatever has happened to the file since it was opened. */
  restore(): void {
    const before = this.#seen;
    const { identity, size } = this.#look();
    try {
      if (this.#db.refusal) this.#use(this.#open());
      else if (identity === null) this.#writeBack();
      else if (identity !== before.identity) this.#adopt();
      else if (size < before.size || this.#isDamaged) this.#use(this.#open());
    } catch (error) {
      this.#seen = before;
      const failure = messageOf(explained(error, 'write it back'));
      this.#tell('error', `${NAME} was deleted or changed. ${failure} Save your lessons as files.`);
    }
  }

  /** Copies the library if it has changed. A damaged one never replaces the spare. */
  renewSpare(): void {
    try {
      const { ino, size, mtimeMs } = statSync(this.#path);
      const state = `${ino} ${size} ${mtimeMs}`;
      const isSpared = state === this.#spared && existsSync(spareOf(this.#path));
      if (isSpared || this.#db.refusal || identityOf(this.#path) !== this.#seen.identity) return;
      // The open connection may remember pages that are no longer so on the disk.
      const fresh = new Connection(this.#path, { ...this.#options, readonly: true });
      try {
        this.#isDamaged = size === 0 || !isWholeLibrary(fresh);
        if (!this.#isDamaged) writeCopy(fresh, spareOf(this.#path));
      } finally {
        fresh.database.close();
      }
      this.#spared = state;
    } catch {
      // There may be no room for it. The earlier spare stays.
    }
  }

  close(): void {
    this.renewSpare();
    this.#db.database.close();
  }

  #look(): { identity: string | null; size: number } {
    const identity = identityOf(this.#path);
    return (this.#seen = { identity, size: identity === null ? 0 : statSync(this.#path).size });
  }

  #use(db: Connection): void {
    this.#db.database.close();
    this.#db = db;
    this.#isDamaged = false;
    this.#look();
    if (!db.refusal) this.#lastTold = '';
  }

  /** With no room to migrate or repair the file, this gives a copy in memory that refuses writes. */
  #open(): Connection {
    if (isLost(this.#path)) return this.#repair('was missing or empty');
    const db = new Connection(this.#path, this.#options);
    try {
      if (isWholeLibrary(db)) {
        migrateLibrary(db);
        return db;
      }
    } catch (error) {
      db.database.close();
      if (!isLackOfRoom(error)) throw error;
      return Object.assign(rescueLibrary(this.#path).db, { refusal: error });
    }
    db.database.close();
    return this.#repair('was damaged');
  }

  #repair(mishap: string): Connection {
    const path = this.#path;
    const rescue = rescueLibrary(path);
    let told = `${NAME} ${mishap}. ${outcomeOf(rescue)}`;
    try {
      if (existsSync(path) && statSync(path).size > 0)
        told += ` The damaged file is kept in the data folder as ${setAside(path)}.`;
      this.#replaceFile(rescue.db);
    } catch (error) {
      this.#tell('error', `${told} ${messageOf(explained(error, 'store the repair yet'))}`);
      return Object.assign(rescue.db, { refusal: error });
    }
    rescue.db.database.close();
    this.#notify(rescue.isWhole ? 'info' : 'error', told);
    return new Connection(path, this.#options);
  }

  #replaceFile(content: Connection): void {
    mkdirSync(dirname(this.#path), { recursive: true });
    // SQLite would apply the old file's journal to the new one.
    rmSync(`${this.#path}-journal`, { force: true });
    writeCopy(content, this.#path);
  }

  /** The open connection still reads the file that was deleted or moved. */
  #writeBack(): void {
    // If the whole folder is gone, the session's notice speaks for both.
    const isAlone = existsSync(dirname(this.#path));
    this.#replaceFile(this.#db);
    this.#use(this.#open());
    if (isAlone) this.#notify('info', `${NAME} was deleted or moved. The lab has written it back.`);
  }

  /** Another file has taken its place, as when a second lab has written it back. */
  #adopt(): void {
    const db = this.#open();
    try {
      mergeLibrary(this.#db, db);
    } catch (error) {
      db.database.close();
      throw error;
    }
    this.#use(db);
  }

  /** A failure that lasts is told once. */
  #tell(...[kind, text]: Parameters<Notify>): void {
    if (text !== this.#lastTold) this.#notify(kind, text);
    this.#lastTold = text;
  }
}
