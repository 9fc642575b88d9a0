import { type AnswerText, type FolderMarks, MOST_ANSWER_FILE_BYTES } from '../../shared/marks.ts';
import { ask, unwrap } from './ask.ts';
import { bridge } from './bridge.ts';
import { course } from './course.svelte.ts';
import { ui } from './ui.svelte.ts';

/** A file, and its path inside the folder that was dropped. */
export interface NamedFile {
  name: string;
  /** Null if it could not be opened. */
  file: File | null;
}

async function read({ name, file }: NamedFile): Promise<AnswerText> {
  const isReadable = file !== null && file.size <= MOST_ANSWER_FILE_BYTES;
  return { name, text: isReadable ? await file.text().catch(() => null) : null };
}

/** The marks on show. They are worked out afresh from the files, and are not stored. */
class Marking {
  marks = $state.raw<FolderMarks | null>(null);
  #texts: AnswerText[] = [];

  async mark(files: NamedFile[]): Promise<void> {
    await this.#mark(await Promise.all(files.map(read)));
  }

  /** Marks the same files as answers to another lesson, or another version. */
  async turnTo(version: string): Promise<void> {
    await this.#mark(this.#texts, version);
  }

  async #mark(texts: AnswerText[], version?: string): Promise<void> {
    const bytes = await new Blob([JSON.stringify(texts)]).arrayBuffer();
    const ticket = unwrap(await bridge.upload('answers.json', bytes));
    const marks = ticket && (await ask('markAnswers', { ticket: ticket.id, version }));
    if (!marks) return;
    this.marks = marks;
    this.#texts = texts;
    course.close();
    ui.view = 'lessons';
  }

  choose(): void {
    const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
    input.onchange = () =>
      this.mark([...(input.files ?? [])].map((file) => ({ name: file.name, file })));
    input.click();
  }
}

export const marking = new Marking();
