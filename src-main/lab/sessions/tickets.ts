import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { LabError } from '../../../shared/basics/errors.ts';
import type { Ticket } from '../../../shared/sessions/files.ts';
import type { Source } from '../paths.ts';

export interface TicketedFile extends Source {
  /** Whether it is a temporary file for an upload or a download. */
  isScratch: boolean;
}

/** The files that have passed between the user and the lab. A renderer can name only these. */
export class Tickets {
  readonly #files = new Map<string, TicketedFile>();
  #scratchFolder: string | null = null;

  forPath(path: string): Ticket {
    return this.#issue({ path: resolve(path), name: basename(path), isScratch: false });
  }

  /** For an upload or a download. The caller fills the path. */
  forScratch(name: string): { ticket: Ticket; path: string } {
    this.#scratchFolder ??= mkdtempSync(join(tmpdir(), 'ocs-lab-'));
    const path = join(this.#scratchFolder, randomUUID());
    return { ticket: this.#issue({ path, name: basename(name), isScratch: true }), path };
  }

  redeem(id: string): TicketedFile {
    const file = this.#files.get(id);
    if (!file) throw new LabError('The lab no longer has that file. Choose it again.');
    return file;
  }

  close(): void {
    if (this.#scratchFolder) rmSync(this.#scratchFolder, { recursive: true, force: true });
  }

  #issue(file: TicketedFile): Ticket {
    const id = randomUUID();
    this.#files.set(id, file);
    return { id, name: file.name };
  }
}
