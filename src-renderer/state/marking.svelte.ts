import type { Ticket } from '../../shared/sessions/files.ts';
import { isZipName, MARKING_LIMITS } from '../../shared/basics/limits.ts';
import type { Change, FolderMarks, UploadedFile } from '../../shared/lessons/marks.ts';
import { grouped } from '../../shared/run/words.ts';
import { ask, unwrap } from '../host/ask.ts';
import { bridge, canEdit } from '../host/bridge.ts';
import { course } from './course.svelte.ts';
import { notices } from '../host/notices.svelte.ts';
import { ui } from '../screen/ui.svelte.ts';

/** A file, and its path inside the folder that was dropped. */
export interface NamedFile {
  name: string;
  /** Null if it could not be opened. */
  file: File | null;
}

const UPLOADS_AT_ONCE = 20;
/** Enough of a file that is too large, for the lab to say what it is. */
const START_BYTES = 4000;

async function upload({ name, file }: NamedFile): Promise<UploadedFile> {
  if (!file) return { name };
  const limit = isZipName(name) ? MARKING_LIMITS.zipBytes : MARKING_LIMITS.answerFileBytes;
  const part = file.size <= limit ? file : file.slice(0, START_BYTES);
  const bytes = await part.arrayBuffer().catch(() => null);
  const reply = bytes && (await bridge.upload(file.name, bytes));
  if (!reply?.ok) return { name };
  return { name, ticket: reply.value.id, size: file.size, time: file.lastModified };
}

/** The marks on show. The lab works them out afresh from the files and the lecturer's decisions. */
class Marking {
  marks = $state.raw<FolderMarks | null>(null);
  #ticket = '';

  async mark(files: NamedFile[]): Promise<void> {
    if (files.length > MARKING_LIMITS.files)
      return notices.refuse(`That is over ${grouped(MARKING_LIMITS.files)} files, the limit.`);
    const uploaded: UploadedFile[] = [];
    for (let at = 0; at < files.length; at += UPLOADS_AT_ONCE)
      uploaded.push(...(await Promise.all(files.slice(at, at + UPLOADS_AT_ONCE).map(upload))));
    await this.#show(uploaded);
  }

  /** Marks one file or zip that the host already has. */
  async open({ id, name }: Ticket): Promise<void> {
    await this.#show([{ name, ticket: id }]);
  }

  /** Marks the same files as answers to another lesson. */
  async turnTo(version: string): Promise<void> {
    await this.#update(version);
  }

  async change(change: Change): Promise<void> {
    await this.#update(this.marks?.lesson.version, change);
  }

  choose(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () =>
      this.mark([...(input.files ?? [])].map((file) => ({ name: file.name, file })));
    input.click();
  }

  async #update(version?: string, change?: Change): Promise<void> {
    const ticket = this.#ticket;
    const marks = await ask('markAnswers', { ticket, version, change });
    // A score is sent as its box is left, which may be by leaving the marks.
    if (marks && this.marks && ticket === this.#ticket) this.marks = marks;
  }

  async #show(files: UploadedFile[]): Promise<void> {
    const bytes = await new Blob([JSON.stringify(files)]).arrayBuffer();
    const ticket = unwrap(await bridge.upload('answers.json', bytes));
    const marks = ticket && (await ask('markAnswers', { ticket: ticket.id }));
    if (!marks) return;
    this.marks = marks;
    this.#ticket = ticket.id;
    course.close();
    ui.view = 'lessons';
  }
}

export const marking = new Marking();

// The lab may have been started on a zip.
if (canEdit)
  void bridge
    .request('waitingAnswers', {})
    .then((reply) => (reply.ok && reply.value ? marking.open(reply.value) : undefined));
