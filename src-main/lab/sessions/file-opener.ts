import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type {
  FileKind,
  ImportPreview,
  RecentFile,
  Ticket,
} from '../../../shared/sessions/files.ts';
import type { FileCells, ImportOptions } from '../../../shared/sessions/import.ts';
import { attempt } from '../failures.ts';
import type { JobOptions } from '../jobs/jobs.ts';
import type { Source } from '../paths.ts';
import { fileKindOf } from './file-kind.ts';
import type { FileParts } from './file-parts.ts';
import { linkTo, removeSavedCopies } from './links.ts';

const LIGHT_BYTES = { instance: 20_000, session: 500_000 };

/** Brings the user's own files into the lab. */
export class FileOpener {
  readonly #parts: FileParts;
  #waitingAnswers: Ticket | null = null;

  constructor(parts: FileParts) {
    this.#parts = parts;
  }

  async choose(): Promise<Ticket | null> {
    const path = await this.#parts.dialogs?.chooseSource();
    return path ? this.#parts.tickets.forPath(path) : null;
  }

  recent(): RecentFile[] {
    const { workspace, tickets, dialogs } = this.#parts;
    const paths = dialogs
      ? workspace.folder.library.recentFiles().filter((path) => existsSync(path))
      : [];
    return paths.map((path) => ({ ...tickets.forPath(path), folder: dirname(path) }));
  }

  kindOf(ticket: string): Promise<FileKind> {
    const source = this.#parts.tickets.redeem(ticket);
    return attempt(`read ${source.name}`, () => fileKindOf(source));
  }

  /** The answers that the lab was started on, for the first window that asks. */
  takeWaitingAnswers(): Ticket | null {
    const ticket = this.#waitingAnswers;
    this.#waitingAnswers = null;
    return ticket;
  }

  async preview(ticket: string, options: ImportOptions): Promise<ImportPreview> {
    const source = this.#parts.tickets.redeem(ticket);
    return this.#parts.jobs.run(
      'preview',
      { source, options },
      await this.#reading(source, 'instance'),
    );
  }

  async cells(ticket: string, options: ImportOptions): Promise<FileCells | null> {
    const source = this.#parts.tickets.redeem(ticket);
    return this.#parts.jobs.run(
      'cells',
      { source, options },
      await this.#reading(source, 'instance'),
    );
  }

  async sheets(ticket: string): Promise<string[]> {
    const source = this.#parts.tickets.redeem(ticket);
    return this.#parts.jobs.run('sheets', source, await this.#reading(source, 'instance'));
  }

  /**
   * Without options there has been no preview, so the user is told what one would have shown.
   * `onOthers` is called in place of that if the file fits another reading too.
   */
  async open(ticket: string, chosen?: ImportOptions, onOthers?: () => void): Promise<void> {
    const options = chosen ?? {};
    const { workspace, jobs, tickets, notify } = this.#parts;
    const source = tickets.redeem(ticket);
    const found = await this.kindOf(ticket);
    if (found === 'answers' && !chosen) {
      this.#waitingAnswers = { id: ticket, name: source.name };
      return workspace.folder.rememberPlace({ view: 'lessons', lesson: null });
    }
    const kind = found === 'session' ? 'session' : 'instance';
    const job = await this.#reading(source, kind);
    if (kind === 'instance') {
      const { notices, others } = await workspace.begin((path) =>
        jobs.run('import', { source, options, path }, job),
      );
      if (others && onOthers) onOthers();
      else if (!chosen && notices.length > 0)
        notify('info', `${source.name}: ${notices.join(' ')}`);
    } else {
      await workspace.begin((path) => jobs.run('adopt', { source, path }, job));
      if (!source.isScratch) removeSavedCopies(workspace.folder, source.path, notify);
    }
    if (source.isScratch || workspace.folder.holds(source.path)) return;
    workspace.folder.library.addRecentFile(source.path);
    if (kind === 'session') linkTo(workspace, source.path);
  }

  #reading({ path, name }: Source, kind: keyof typeof LIGHT_BYTES): Promise<JobOptions> {
    return attempt(`read ${name}`, () => ({
      label: `Reading ${name}`,
      isLight: statSync(path).size <= LIGHT_BYTES[kind],
      isAbandonable: kind === 'instance',
    }));
  }
}
