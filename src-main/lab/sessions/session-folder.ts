import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Library } from '../../../db/library.ts';
import { type Lock, tryLock } from '../../../db/lock.ts';
import { sideFiles } from '../../../db/log.ts';
import { SessionFile } from '../../../db/session-file.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { PastSession } from '../../../shared/sessions/files.ts';
import type { Place } from '../../../shared/studies/games.ts';
import { isSameFile } from '../paths.ts';
import { Claim } from './claim.ts';
import { LibraryKeeper, libraryIn } from './library-keeper.ts';
import type { Notify } from './open-session.ts';

/** The same folder for every host, so that they share their sessions. */
export function defaultHome(): string {
  const { OCS_LAB_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (OCS_LAB_HOME) return resolve(OCS_LAB_HOME);
  if (process.platform === 'darwin')
    return join(homedir(), 'Library', 'Application Support', 'OCS Lab');
  if (process.platform === 'win32')
    return join(APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'OCS Lab');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'ocs-lab');
}

/**
 * The folder of working sessions. Its files decide which sessions exist, and the library gives
 * their order.
 */
export class SessionFolder {
  readonly home: string;
  readonly keeper: LibraryKeeper;
  readonly library: Library;
  /** The session that a study will write its results to. It must not be removed meanwhile. */
  studied: string | null = null;
  /** Whether the data folder was empty at launch, and the user has not been anywhere yet. */
  isFirstLaunch: boolean;
  readonly #path: string;

  constructor(home: string, notify: Notify) {
    this.home = home;
    this.#path = join(home, 'sessions');
    mkdirSync(this.#path, { recursive: true });
    const library = libraryIn(home);
    this.isFirstLaunch = !existsSync(library) && readdirSync(this.#path).length === 0;
    this.keeper = new LibraryKeeper(library, notify);
    this.library = this.keeper.library;
  }

  rememberPlace(place: Place): void {
    this.isFirstLaunch = false;
    this.library.writePlace(place);
  }

  newId(): string {
    return randomUUID();
  }

  pathOf(id: string): string {
    return join(this.#path, `${id}.ocslab`);
  }

  /** Whether a path lies among the working sessions, which any copy of the lab may have open. */
  holds(path: string): boolean {
    const folder = dirname(existsSync(path) ? realpathSync(path) : path);
    return isSameFile(folder, this.#path);
  }

  /** The one opened last comes first. */
  ids(): string[] {
    const names = readdirSync(this.#path).filter((name) => /^[\da-f-]{36}\.ocslab$/.test(name));
    const present = new Set(names.map((name) => name.slice(0, 36)));
    return [...new Set([...this.library.visits().keys(), ...present])].filter((id) =>
      present.has(id),
    );
  }

  /** Null if another copy of the lab has it open. */
  claim(id: string): Claim | null {
    const lock = this.#lock(id);
    if (!lock) return null;
    try {
      return new Claim(id, this.pathOf(id), this.#lockPath(id), lock);
    } catch (error) {
      lock.release();
      throw error;
    }
  }

  list(currentId: string): (Omit<PastSession, 'file'> & { revision: number })[] {
    const visits = this.library.visits();
    return this.ids().map((id) => ({
      id,
      ...this.describe(id),
      openedAt: visits.get(id) ?? statSync(this.pathOf(id)).mtimeMs,
      isCurrent: id === currentId,
    }));
  }

  describe(id: string): Pick<PastSession, 'title' | 'counts'> & { revision: number } {
    try {
      return SessionFile.peek(this.pathOf(id)).use((file) => {
        const { title, revision } = file.document.status();
        return { title, revision, counts: file.run.header().counts };
      });
    } catch {
      return {
        title: 'A session that cannot be read',
        revision: -1,
        counts: { offline: 0, online: 0, edges: 0 },
      };
    }
  }

  /** False if it is in use. */
  remove(id: string): boolean {
    const lock = this.#lock(id);
    if (!lock) return false;
    const path = this.pathOf(id);
    try {
      for (const file of [path, ...sideFiles(path)]) rmSync(file, { force: true });
    } finally {
      lock.release();
    }
    rmSync(this.#lockPath(id), { force: true });
    this.library.forget(id);
    return true;
  }

  #lockPath(id: string): string {
    return join(this.#path, `${id}.lock`);
  }

  #lock(id: string): Lock | null {
    if (!existsSync(this.pathOf(id))) throw new LabError('That session no longer exists.');
    return tryLock(this.#lockPath(id));
  }
}
