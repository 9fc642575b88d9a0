import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Lock, tryLock } from '../../../db/lock.ts';
import { isLackOfRoom, sideFiles } from '../../../db/log.ts';
import { SessionFile } from '../../../db/session-file.ts';
import { checkHeader } from '../../../db/verify.ts';
import { identityOf } from '../paths.ts';
import { writeWhole } from '../whole-file.ts';

/** A working session that this copy of the lab has open and locked. */
export class Claim {
  readonly id: string;
  readonly #lockPath: string;
  #lock: Lock | null;
  #file: SessionFile;
  #identity: string | null = null;
  #isAlone = false;

  constructor(id: string, path: string, lockPath: string, lock: Lock) {
    checkHeader(path, 'The session');
    this.id = id;
    this.#lockPath = lockPath;
    this.#lock = lock;
    this.#file = this.#open(path);
  }

  get file(): SessionFile {
    return this.#file;
  }

  /**
   * Why the session cannot be opened by its path, or null if it can. The open `file` works either
   * way.
   */
  get obstacle(): 'gone' | 'full' | null {
    const { path } = this.#file;
    if (identityOf(path) !== this.#identity) return 'gone';
    if (this.#isAlone) return 'full';
    return sideFiles(path).every(existsSync) ? null : 'gone';
  }

  /** Opens the session again, in case there is room by now. */
  reopen(): void {
    this.#file.close();
    this.#file = this.#open(this.#file.path);
  }

  /** Writes back a session that is gone. A file that has taken its place is kept under a new path. */
  writeBack(newPath: () => string): void {
    const old = this.#file;
    const { path } = old;
    mkdirSync(dirname(path), { recursive: true });
    // A file that was moved has left its log behind.
    old.settle();
    const copy = newPath();
    writeWhole(copy, (scratch) => old.copyTo(scratch));
    if (![null, this.#identity].includes(identityOf(path))) renameSync(path, newPath());
    for (const side of sideFiles(path)) rmSync(side, { force: true });
    renameSync(copy, path);
    this.#file = this.#open(path);
    old.close();
    if (existsSync(this.#lockPath)) return;
    this.#lock?.release();
    this.#lock = tryLock(this.#lockPath);
  }

  release(): void {
    this.#file.close();
    this.#lock?.release();
  }

  #open(path: string): SessionFile {
    let file: SessionFile;
    try {
      file = SessionFile.open(path);
      this.#isAlone = false;
    } catch (error) {
      if (!isLackOfRoom(error)) throw error;
      file = SessionFile.openAlone(path);
      this.#isAlone = true;
    }
    this.#identity = identityOf(path);
    return file;
  }
}
