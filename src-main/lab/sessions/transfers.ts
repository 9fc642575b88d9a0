import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { FileKind, ImportPreview, RecentFile, Ticket } from '../../../shared/files.ts';
import type { ImportOptions } from '../../../shared/import.ts';
import { quoted } from '../../../shared/words.ts';
import { attempt } from '../failures.ts';
import type { JobOptions, Jobs } from '../jobs/jobs.ts';
import { isSession, type Source } from './files.ts';
import { isIntact, linkTo } from './links.ts';
import type { Notify } from './open-session.ts';
import type { Tickets } from './tickets.ts';
import type { Workspace } from './workspace.ts';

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

/** Brings the user's own files into the lab. */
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
    if (kind === 'session') linkTo(workspace, source.path);
  }

  #reading({ path, name }: Source, kind: keyof typeof LIGHT_BYTES): Promise<JobOptions> {
    return attempt(`read ${name}`, () => ({
      label: `Reading ${name}`,
      isLight: statSync(path).size <= LIGHT_BYTES[kind],
    }));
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
