import { LabError, messageOf } from '../../../shared/basics/errors.ts';
import { FAMILY_NAMES, type Recipe } from '../../../shared/studies/gallery.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/run/settings.ts';
import { quoted } from '../../../shared/run/words.ts';
import { edgeCountOf } from '../../engine/generators.ts';
import { explained } from '../failures.ts';
import { BLANK, example } from '../gallery.ts';
import { LIGHT_M } from '../jobs/shared-results.ts';
import { LIGHT_SIZE, type Notify, OpenSession } from './open-session.ts';
import type { Claim } from './claim.ts';
import type { SessionJobs } from './tasks.ts';
import type { SessionFolder } from './session-folder.ts';

export const UNTITLED = 'Untitled';

const IN_USE = 'That session is open in another copy of the lab.';

/** Which session is open. The one that it replaces stays in the folder, complete. */
export class Workspace {
  readonly folder: SessionFolder;
  readonly #jobs: SessionJobs;
  readonly #notify: Notify;
  #current: OpenSession | null = null;
  #hasRestoreFailed = false;

  constructor(folder: SessionFolder, jobs: SessionJobs, notify: Notify) {
    this.folder = folder;
    this.#jobs = jobs;
    this.#notify = notify;
  }

  get current(): OpenSession {
    if (!this.#current) throw new Error('no session has been opened');
    return this.#current;
  }

  get isDetached(): boolean {
    return this.#current?.isDetached ?? false;
  }

  /** Makes a detached session reachable by its path again. No task may be writing to it meanwhile. */
  restore(): void {
    if (!this.isDetached) return;
    const { claim } = this.current;
    if (claim.obstacle === 'full') return claim.reopen();
    const cause = 'This session’s working file was deleted or moved.';
    try {
      claim.writeBack(() => this.folder.pathOf(this.folder.newId()));
      this.#hasRestoreFailed = false;
      this.#notify('info', `${cause} The lab has written it back, and nothing is lost.`);
    } catch (error) {
      const failure = messageOf(explained(error, 'write it back'));
      if (!this.#hasRestoreFailed)
        this.#notify('error', `${cause} ${failure} Use Save As to keep your work.`);
      this.#hasRestoreFailed = true;
    }
  }

  /** Opens the last session if none is open, or the first example if there is none to go back to. */
  async ensureOpen(): Promise<void> {
    if (this.#current) return;
    const last = this.folder.ids().at(0);
    try {
      if (last) return await this.reopen(last);
    } catch (error) {
      this.#notify(
        'error',
        `${messageOf(explained(error, 'open the last session'))} It was left as it is.`,
      );
    }
    await this.openExample('first-run');
  }

  async reopen(id: string): Promise<void> {
    if (id === this.#current?.id) return;
    const claim = this.folder.claim(id);
    if (claim) return this.#switchTo(claim);

    const source = { path: this.folder.pathOf(id), name: 'the session' };
    await this.begin((path) =>
      this.#jobs.run('adopt', { source, path }, { label: 'Copying the session', isLight: false }),
    );
    this.rename(this.current.id, `${this.current.info().title} (copy)`);
    this.#notify('info', `${IN_USE} You are working on a copy of it.`);
  }

  /** Has `write` make a new session's file, and opens it. If that fails, nothing has changed. */
  async begin<Result>(write: (path: string) => Promise<Result>): Promise<Result> {
    const id = this.folder.newId();
    const result = await write(this.folder.pathOf(id));
    const claim = this.folder.claim(id);
    if (!claim) throw new LabError(IN_USE);
    await this.#switchTo(claim);
    return result;
  }

  create(title: string, instance: Instance, settings: Settings): Promise<void> {
    return this.begin((path) =>
      this.#jobs.run(
        'create',
        { path, title, instance, settings },
        { label: 'Opening', isLight: settings.m <= LIGHT_M },
      ),
    );
  }

  async createBlank(): Promise<void> {
    await this.create(UNTITLED, BLANK, DEFAULT_SETTINGS);
    this.folder.library.markBlank(this.current.id);
  }

  openExample(name: string, changes: Partial<Settings> = {}): Promise<void> {
    const { title, instance, settings } = example(name);
    return this.create(title, instance, { ...settings, ...changes });
  }

  generate(recipe: Recipe): Promise<void> {
    const { family, offline, online, seed } = recipe;
    const title = `${FAMILY_NAMES[family]} ${offline} × ${family === 'triangular' ? offline : online}, seed ${seed}`;
    const isLight = Math.max(offline, edgeCountOf(recipe)) <= LIGHT_SIZE;
    return this.begin((path) =>
      this.#jobs.run(
        'generate',
        { path, title, recipe },
        { label: 'Generating', isLight, isAbandonable: true },
      ),
    );
  }

  rename(id: string, title: string): void {
    const isCurrent = id === this.current.id;
    const claim = isCurrent ? null : this.folder.claim(id);
    if (!isCurrent && !claim) throw new LabError(IN_USE);
    if (isCurrent) this.current.writablePath();
    const { file } = claim ?? this.current;
    try {
      file.atomically(() => {
        file.document.writeTitle(title);
        file.document.countRevision();
      });
    } finally {
      claim?.release();
    }
  }

  delete(id: string): void {
    if (id === this.current.id) {
      throw new LabError(
        `${quoted(this.current.info().title)} is open. Open another session before you delete it.`,
      );
    }
    if (id === this.folder.studied)
      throw new LabError('An experiment is running in that session. Cancel it first.');
    if (!this.folder.remove(id)) throw new LabError(IN_USE);
  }

  close(): void {
    this.restore();
    this.#current?.close();
    this.folder.keeper.close();
  }

  /** Whether it is a blank session that was never edited, renamed, saved or used for a study. */
  #isUntouched({ id, file, isDetached }: OpenSession): boolean {
    const { library, studied } = this.folder;
    if (isDetached || id === studied || !library.isUnsavedBlank(id) || library.linkOf(id))
      return false;
    return (
      file.document.status().revision === 0 && !file.studies.experiment() && !file.studies.sweep()
    );
  }

  #drop(id: string): void {
    try {
      this.folder.remove(id);
    } catch {
      // An empty session left in the list is no reason to refuse the one that was opened.
    }
  }

  async #switchTo(claim: Claim): Promise<void> {
    let session: OpenSession | undefined;
    try {
      session = new OpenSession(claim, this.#jobs, this.#notify);
      // A session that cannot be drawn must not replace one that can.
      session.frame();
      this.folder.library.visit(claim.id);
    } catch (error) {
      if (session) session.close();
      else claim.release();
      throw error;
    }
    const previous = this.#current;
    const isDropped = previous !== null && this.#isUntouched(previous);
    previous?.close();
    this.#current = session;
    if (isDropped) this.#drop(previous.id);
    if (session.isLight || session.file.run.header().steps === 0) await session.completeRun();
  }
}
