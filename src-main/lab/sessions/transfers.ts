import { copyFileSync, existsSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Link } from '../../../db/library.ts';
import { LabError } from '../../../shared/errors.ts';
import type {
  ExportKind,
  FileKind,
  ImportPreview,
  RecentFile,
  SavedFile,
  Ticket,
} from '../../../shared/files.ts';
import type { ImportOptions } from '../../../shared/import.ts';
import { quoted } from '../../../shared/words.ts';
import { attempt } from '../failures.ts';
import type { JobOptions, Jobs } from '../jobs/jobs.ts';
import { isSession, type Source } from './files.ts';
import type { Notify } from './open-session.ts';
import type { Tickets } from './tickets.ts';
import type { Workspace } from './workspace.ts';
import { writeWhole } from '../whole-file.ts';

/** A host with native dialogs. Each gives null if the user backs out. */
export interface Dialogs {
  chooseSource(): Promise<string | null>;
  chooseTarget(suggestedName: string): Promise<string | null>;
}

export interface TransferParts {
  workspace: Workspace;
  jobs: Jobs;
  tickets: Tickets;
  notify: Notify;
  distFolder: string;
  /** Without dialogs, files leave as downloads. */
  dialogs: Dialogs | null;
  download: (ticket: Ticket) => void;
}

const LIGHT_BYTES = { instance: 20_000, session: 500_000 };

function stampOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    return `${size} ${mtimeMs}`;
  } catch {
    // Every step asks, and a file that is out of reach must not stop it.
    return '';
  }
}

/** Whether the file is still as the lab last saw it. */
const isIntact = ({ path, stamp }: Link): boolean => stampOf(path) === stamp;

/** Moves work between the lab and the user's own files. */
export class Transfers {
  readonly #parts: TransferParts;

  constructor(parts: TransferParts) {
    this.#parts = parts;
  }

  async choose(): Promise<Ticket | null> {
    const path = await this.#parts.dialogs?.chooseSource();
    return path ? this.#parts.tickets.forPath(path) : null;
  }

  recent(): RecentFile[] {
    const { workspace, tickets, dialogs } = this.#parts;
    const paths = dialogs
      ? workspace.shelf.library.recentFiles().filter((path) => existsSync(path))
      : [];
    return paths.map((path) => ({ ...tickets.forPath(path), folder: dirname(path) }));
  }

  kindOf(ticket: string): Promise<FileKind> {
    const source = this.#parts.tickets.redeem(ticket);
    return attempt(`read ${source.name}`, () =>
      isSession(source) ? 'session' : /\.(md|markdown)$/i.test(source.name) ? 'lesson' : 'instance',
    );
  }

  async preview(ticket: string, options: ImportOptions): Promise<ImportPreview> {
    const source = this.#parts.tickets.redeem(ticket);
    return this.#parts.jobs.run(
      'preview',
      { source, options },
      await this.#reading(source, 'instance'),
    );
  }

  async sheets(ticket: string): Promise<string[]> {
    const source = this.#parts.tickets.redeem(ticket);
    return this.#parts.jobs.run('sheets', source, await this.#reading(source, 'instance'));
  }

  /** Without options there has been no preview, so the user is told what one would have shown. */
  async open(ticket: string, chosen?: ImportOptions): Promise<void> {
    const options = chosen ?? {};
    const { workspace, jobs, tickets, notify } = this.#parts;
    const source = tickets.redeem(ticket);
    const kind = (await this.kindOf(ticket)) === 'session' ? 'session' : 'instance';
    const job = await this.#reading(source, kind);
    if (kind === 'instance') {
      const notices = await workspace.begin((path) =>
        jobs.run('import', { source, options, path }, job),
      );
      if (!chosen && notices.length > 0) notify('info', `${source.name}: ${notices.join(' ')}`);
    } else {
      await workspace.begin((path) => jobs.run('adopt', { source, path }, job));
      if (!source.isScratch) this.#retireCopiesOf(source.path);
    }
    if (source.isScratch || workspace.shelf.holds(source.path)) return;
    workspace.shelf.library.addRecentFile(source.path);
    if (kind === 'session') this.#link(source.path);
  }

  async save(chooseName: boolean): Promise<void> {
    const { workspace, jobs, dialogs, notify } = this.#parts;
    const session = workspace.current;
    const link = dialogs ? workspace.shelf.library.linkOf(session.id) : undefined;
    const isUntouched = link !== undefined && isIntact(link);
    if (link && !isUntouched && !chooseName) {
      notify(
        'info',
        `${basename(link.path)} had been changed or moved outside this session, so Save asked for a name.`,
      );
    }
    const write = (target: Source): Promise<void> =>
      jobs.run(
        'save',
        { path: session.file.path, target },
        { label: 'Saving', isLight: session.isLight },
      );
    const path = await this.#deliver(
      `${session.info().title}.ocslab`,
      write,
      isUntouched && !chooseName ? link.path : undefined,
    );
    if (!path) return;
    this.#link(path);
    workspace.shelf.library.addRecentFile(path);
  }

  async export(kind: ExportKind): Promise<void> {
    const { workspace, jobs, distFolder } = this.#parts;
    const session = workspace.current;
    const job = { label: 'Exporting', isLight: session.isLight && kind !== 'trials.csv' };
    await this.#deliver(`${session.info().title} ${kind}`, (target) =>
      jobs.run('export', { path: session.file.path, kind, target, distFolder }, job),
    );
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

  /** Has `write` fill a file for the user. Returns its path if it stays on this machine's disk. */
  async #deliver(
    suggestion: string,
    write: (target: Source) => Promise<void>,
    knownPath?: string,
  ): Promise<string | null> {
    const { workspace, dialogs, tickets, download, notify } = this.#parts;
    const name = suggestion.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-');
    if (!dialogs) {
      const { ticket, path } = tickets.forScratch(name);
      await write({ path, name });
      download(ticket);
      return null;
    }
    const path = knownPath ?? (await dialogs.chooseTarget(name));
    if (!path) return null;
    if (workspace.shelf.holds(path))
      throw new LabError('That folder holds the lab’s working sessions. Choose another.');
    await write({ path, name: basename(path) });
    notify('info', `Saved ${basename(path)}.`);
    return path;
  }

  linkedFile({ id, revision }: { id: string; revision: number }): SavedFile | null {
    const { workspace, dialogs } = this.#parts;
    const link = dialogs && workspace.shelf.library.linkOf(id);
    if (!link) return null;
    const upToDate = link.revision === revision && isIntact(link);
    return { name: basename(link.path), upToDate };
  }

  #reading({ path, name }: Source, kind: keyof typeof LIGHT_BYTES): Promise<JobOptions> {
    return attempt(`read ${name}`, () => ({
      label: `Reading ${name}`,
      isLight: statSync(path).size <= LIGHT_BYTES[kind],
    }));
  }

  #link(path: string): void {
    const { shelf, current } = this.#parts.workspace;
    shelf.library.link({
      session: current.id,
      path,
      stamp: stampOf(path),
      revision: current.info().revision,
    });
  }

  /** An earlier copy of a file that was just opened is dropped only if it has nothing more in it. */
  #retireCopiesOf(path: string): void {
    const { shelf } = this.#parts.workspace;
    for (const link of shelf.library.linksTo(path)) {
      if (!isIntact(link) || !existsSync(shelf.pathOf(link.session))) continue;
      const { title, revision } = shelf.describe(link.session);
      if (revision === link.revision && link.session !== shelf.studied) shelf.remove(link.session);
      else
        this.#parts.notify(
          'info',
          `Changes made since this file was saved are kept in Past sessions, as ${quoted(title)}.`,
        );
    }
  }
}
