import { copyFileSync } from 'node:fs';
import { basename } from 'node:path';
import { LabError } from '../../../shared/basics/errors.ts';
import type { ExportKind, SavedFile } from '../../../shared/sessions/files.ts';
import { writeExport } from '../exports/export.ts';
import { attempt } from '../failures.ts';
import { SILENT } from '../jobs/control.ts';
import { portableName, type Source } from '../paths.ts';
import { writeText, writeWhole } from '../whole-file.ts';
import { saveCopy } from './copy.ts';
import type { FileParts } from './file-parts.ts';
import { isIntact, linkTo } from './links.ts';
import { UNTITLED } from './workspace.ts';

/** Writes the user's own files. A worker opens a session by its path, so a detached one is read here. */
export class Saving {
  readonly #parts: FileParts;

  constructor(parts: FileParts) {
    this.#parts = parts;
  }

  async save(chooseName: boolean): Promise<void> {
    const { workspace, dialogs, notify } = this.#parts;
    const session = workspace.current;
    const link = dialogs ? workspace.folder.library.linkOf(session.id) : undefined;
    const isUntouched = link !== undefined && isIntact(link);
    if (link && !isUntouched && !chooseName) {
      notify(
        'info',
        `${basename(link.path)} had been changed or moved outside this session, so Save asked for a name.`,
      );
    }
    const path = await this.#deliver(
      `${session.info().title}.ocslab`,
      (target) => this.#copy(target, false, this.#titleFrom(target.name)),
      isUntouched && !chooseName ? link.path : undefined,
    );
    if (path || !dialogs) workspace.folder.library.markSaved(session.id);
    if (!path) return;
    const title = this.#titleFrom(path);
    if (title && !session.isDetached) workspace.rename(session.id, title);
    linkTo(workspace, path);
    workspace.folder.library.addRecentFile(path);
  }

  /**
   * The copy does not become the session's file, because the next Save would write the history into
   * it.
   */
  async saveCleanCopy(): Promise<void> {
    const { title } = this.#parts.workspace.current.info();
    await this.#deliver(`${title} (clean).ocslab`, (target) => this.#copy(target, true));
  }

  async export(kind: ExportKind): Promise<void> {
    const { workspace, jobs, distFolder, notify } = this.#parts;
    const session = workspace.current;
    const job = { label: 'Exporting', isLight: session.isLight && kind !== 'trials.csv' };
    await this.#deliver(`${session.info().title} ${kind}`, async (target) => {
      const order = { kind, target, distFolder };
      const warning = await (job.isLight || session.isDetached
        ? writeExport(session.file, order, SILENT)
        : jobs.run('export', { ...order, path: session.file.path }, job));
      if (warning) notify('error', warning);
    });
  }

  /** A figure that the renderer drew. */
  async saveUpload(ticket: string): Promise<void> {
    const { path, name } = this.#parts.tickets.redeem(ticket);
    await this.#deliver(name, (target) =>
      attempt(`save ${target.name}`, () =>
        writeWhole(target.path, (scratch) => copyFileSync(path, scratch)),
      ),
    );
  }

  /** Returns the path if the file stays on this machine's disk. */
  saveText(suggestion: string, text: string, knownPath?: string): Promise<string | null> {
    return this.#deliver(
      suggestion,
      (target) => attempt(`save ${target.name}`, () => writeText(target.path, [text])),
      knownPath,
    );
  }

  /** False if the user backed out. A download counts as delivered. */
  async deliverText(suggestion: string, text: string): Promise<boolean> {
    return (await this.saveText(suggestion, text)) !== null || !this.#parts.dialogs;
  }

  /** Has `write` fill a file for the user. Returns its path if it stays on this machine's disk. */
  async #deliver(
    suggestion: string,
    write: (target: Source) => Promise<void>,
    knownPath?: string,
  ): Promise<string | null> {
    const { workspace, dialogs, tickets, download, notify } = this.#parts;
    const name = portableName(suggestion);
    if (!dialogs) {
      const { ticket, path } = tickets.forScratch(name);
      await write({ path, name });
      download(ticket);
      return null;
    }
    const path = knownPath ?? (await dialogs.chooseTarget(name));
    if (!path) return null;
    if (workspace.folder.holds(path))
      throw new LabError('That folder holds the lab’s working sessions. Choose another.');
    await write({ path, name: basename(path) });
    notify('info', `Saved ${basename(path)}.`);
    return path;
  }

  linkedFile({ id, revision }: { id: string; revision: number }): SavedFile | null {
    const { workspace, dialogs } = this.#parts;
    const link = dialogs && workspace.folder.library.linkOf(id);
    if (!link) return null;
    const upToDate = link.revision === revision && isIntact(link);
    return { name: basename(link.path), upToDate };
  }

  /** The title that an untitled session takes from the file that it is saved as. */
  #titleFrom(path: string): string | undefined {
    const title = basename(path)
      .replace(/\.ocslab$/i, '')
      .trim()
      .slice(0, 200);
    const isUntitled = this.#parts.workspace.current.info().title === UNTITLED;
    return isUntitled && title !== '' && title !== UNTITLED ? title : undefined;
  }

  #copy(target: Source, isClean: boolean, title?: string): Promise<void> {
    const { file, position, isLight, isDetached } = this.#parts.workspace.current;
    const order = { target, position, isClean, title };
    return isLight || isDetached
      ? saveCopy(file, order, SILENT)
      : this.#parts.jobs.run('save', { ...order, path: file.path }, { label: 'Saving', isLight });
  }
}
