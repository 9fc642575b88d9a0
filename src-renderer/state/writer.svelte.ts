import { splitPages } from '../../shared/lessons/lesson-source.ts';
import type { Draft } from '../../shared/lessons/lesson.ts';
import { ask } from '../host/ask.ts';
import { bridge } from '../host/bridge.ts';
import { course } from './course.svelte.ts';
import { lab } from './lab.svelte.ts';
import { notices } from '../host/notices.svelte.ts';
import { ui } from '../screen/ui.svelte.ts';

/** The lesson that is being written. Every keystroke is stored, and its preview follows. */
class Writer {
  /** Its `source` is the text as typed, which can be ahead of the rest. */
  draft = $state.raw<Draft | null>(null);
  /** Counts the changes that were not typed into the page's box, which must then be filled again. */
  rewrites = $state(0);
  /** The text before the latest added question, or move or removal of a page. */
  undoable = $state<string | null>(null);
  /** The beat that the caret is in. */
  #beat = Infinity;
  #storing: Promise<void> | null = null;
  #toldFault: string | null = null;

  get isEditing(): boolean {
    return course.isOpen && course.isPreview && this.draft?.lesson.id === course.place.lesson.id;
  }

  async addPage(): Promise<void> {
    await this.#storing;
    const draft = await ask('addLessonPage', { id: this.draft?.lesson.id, tick: lab.frame.tick });
    await this.#take(draft, Infinity);
  }

  async edit(id: string, page: number): Promise<void> {
    await this.#take(await ask('lessonDraft', { id }), page);
  }

  type(source: string, beat = this.#beat): void {
    if (!this.draft) return;
    this.draft = { ...this.draft, source };
    this.#beat = beat;
    this.undoable = null;
    this.#storing ??= this.#store().finally(() => (this.#storing = null));
  }

  rewrite(source: string): void {
    this.type(source);
    this.rewrites++;
  }

  /** Resolves once all that has been typed is stored. */
  async stored(): Promise<void> {
    await this.#storing;
  }

  /** Adds lines to the open page, and shows one of its beats. If they have a mistake, it gives that and adds nothing. */
  async append(lines: string[], beat: number): Promise<string | null> {
    await this.#storing;
    if (!this.draft) return null;
    const { preamble, pages } = splitPages(this.draft.source);
    const { page } = course.place;
    pages[page] = `${pages[page].trimEnd()}\n\n${lines.join('\n')}\n\n`;
    const source = preamble + pages.join('');
    const reply = await bridge.request('lessonFault', { source });
    if (!reply.ok) return reply.message;
    if (reply.value.fault) return reply.value.fault.replace(/^Line \d+:/, 'It cannot be added:');
    const earlier = this.draft.source;
    this.#beat = beat;
    this.rewrite(source);
    this.undoable = earlier;
    return null;
  }

  /** With no place to go to, the page is removed. */
  async movePage(to: number | null): Promise<void> {
    await this.#storing;
    if (!this.draft) return;
    const { source, lesson } = this.draft;
    const from = course.place.page;
    await this.#take(await ask('moveLessonPage', { id: lesson.id, from, to }), to ?? from);
    this.undoable = source;
  }

  /** Writes the open lesson's Markdown file, with all that has been typed. */
  async save(chooseName = false): Promise<void> {
    const { id } = course.place.lesson;
    await this.#storing;
    await lab.command('saveLesson', { id, chooseName });
    await this.refresh();
  }

  /** Opens the hand-out dialog, once all that has been typed is stored. */
  async handOut(): Promise<void> {
    await this.#storing;
    ui.dialog = { kind: 'export' };
  }

  async finish(): Promise<void> {
    await this.#storing;
    const lesson = this.draft && (await ask('lesson', { id: this.draft.lesson.id }));
    this.draft = null;
    await course.open(lesson);
  }

  /** Takes in any change that was made to the open lesson's file elsewhere. */
  async refresh(): Promise<void> {
    if (!course.isOpen || !course.place.lesson.isOwn || this.#storing) return;
    const { id } = course.place.lesson;
    const typed = this.draft;
    const reply = await bridge.request('lessonDraft', { id });
    if (!reply.ok || !course.isOpen || course.place.lesson.id !== id || this.draft !== typed)
      return;
    const draft = reply.value;
    const { lesson, page, beat } = course.place;
    if (this.isEditing && typed) {
      if (draft.source === typed.source) return void (this.draft = draft);
      await this.#take(draft, page);
    } else {
      if (draft.fault && draft.fault !== this.#toldFault)
        notices.refuse(
          `${lesson.title} has a mistake, so its last sound text is shown. ${draft.fault}`,
        );
      this.#toldFault = draft.fault;
      if (draft.lesson.pages[0].scene === lesson.pages[0].scene) return;
      await course.showAt(draft.lesson, page, beat);
    }
    // The reload may have left a notice.
    await lab.command('snapshot', {});
  }

  async #take(draft: Draft | null, page: number): Promise<void> {
    if (!draft) return;
    this.#beat = Infinity;
    course.isPreview = true;
    await course.showAt(draft.lesson, page, Infinity);
    this.draft = draft;
    this.undoable = null;
    this.rewrites++;
    ui.view = 'lessons';
  }

  async #store(): Promise<void> {
    for (let sent: string | null = null; this.draft && this.draft.source !== sent;) {
      sent = this.draft.source;
      const stored: Draft | null = await ask('writeLesson', {
        id: this.draft.lesson.id,
        source: sent,
      });
      if (!stored || !this.draft) return;
      const isReloaded = stored.source !== sent;
      this.draft = { ...stored, source: isReloaded ? (sent = stored.source) : this.draft.source };
      if (isReloaded) this.rewrites++;
      if (this.isEditing) await course.showAt(stored.lesson, course.place.page, this.#beat);
    }
  }
}

export const writer = new Writer();
