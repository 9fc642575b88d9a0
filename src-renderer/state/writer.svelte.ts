import { splitPages } from '../../shared/lessons/lesson-source.ts';
import type { Draft } from '../../shared/lessons/lesson.ts';
import type { Reply } from '../../shared/requests/bridge.ts';
import { ask, unwrap } from '../host/ask.ts';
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
  /** The text that the lab is known to have. Typing that it lacks is never replaced. */
  #base = '';
  #storing: Promise<void> | null = null;
  #toldFault: string | null = null;

  get isEditing(): boolean {
    return course.isOpen && course.isPreview && this.draft?.lesson.id === course.place.lesson.id;
  }

  async addPage(): Promise<void> {
    if (!(await this.stored())) return;
    const draft = await ask('addLessonPage', { id: this.draft?.lesson.id, tick: lab.frame.tick });
    await this.#take(draft, Infinity);
  }

  async edit(id: string, page: number): Promise<void> {
    if (await this.stored()) await this.#take(await ask('lessonDraft', { id }), page);
  }

  type(source: string, beat = this.#beat): void {
    if (!this.draft) return;
    this.draft = { ...this.draft, source };
    this.#beat = beat;
    this.undoable = null;
    void this.#send(unwrap);
  }

  rewrite(source: string): void {
    this.type(source);
    this.rewrites++;
  }

  /** Whether the lab has all that has been typed. If not, the user has been told why. */
  async stored(): Promise<boolean> {
    await this.#storing;
    if (this.#isAhead) await this.#send(unwrap);
    return !this.#isAhead;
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
    if (!(await this.stored()) || !this.draft) return;
    const { source, lesson } = this.draft;
    const from = course.place.page;
    await this.#take(await ask('moveLessonPage', { id: lesson.id, from, to }), to ?? from);
    this.undoable = source;
  }

  /** Writes the open lesson's Markdown file, with all that has been typed. */
  async save(chooseName = false): Promise<void> {
    const { id } = course.place.lesson;
    if (!(await this.stored())) return;
    await lab.command('saveLesson', { id, chooseName });
    await this.refresh();
  }

  /** Opens the hand-out dialog, once all that has been typed is stored. */
  async handOut(): Promise<void> {
    if (await this.stored()) ui.dialog = { kind: 'export' };
  }

  async finish(): Promise<void> {
    if (!(await this.stored())) return;
    const lesson = this.draft && (await ask('lesson', { id: this.draft.lesson.id }));
    this.draft = null;
    await course.open(lesson);
  }

  /** Takes in any change that was made to the open lesson's file elsewhere. */
  async refresh(): Promise<void> {
    if (this.#isAhead) return this.#send(() => undefined);
    if (!course.isOpen || !course.place.lesson.isOwn || this.#storing) return;
    const { id } = course.place.lesson;
    const typed = this.draft;
    const reply = await bridge.request('lessonDraft', { id });
    if (!reply.ok || !course.isOpen || course.place.lesson.id !== id || this.draft !== typed)
      return;
    const draft = reply.value;
    const { lesson, page, beat } = course.place;
    if (this.isEditing && typed) {
      if (draft.source === typed.source) this.draft = draft;
      else await this.#take(draft, page);
    } else {
      if (draft.fault && draft.fault !== this.#toldFault)
        notices.refuse(
          `${lesson.title} has a mistake, so its last sound text is shown. ${draft.fault}`,
        );
      this.#toldFault = draft.fault;
      if (draft.lesson.pages[0].scene !== lesson.pages[0].scene)
        await course.showAt(draft.lesson, page, beat);
    }
    if (draft.hasNotices) await lab.command('snapshot', {});
  }

  get #isAhead(): boolean {
    return this.draft !== null && this.draft.source !== this.#base;
  }

  async #take(draft: Draft | null, page: number): Promise<void> {
    if (!draft) return;
    this.#beat = Infinity;
    course.isPreview = true;
    await course.showAt(draft.lesson, page, Infinity);
    this.draft = draft;
    this.#base = draft.source;
    this.undoable = null;
    this.rewrites++;
    ui.view = 'lessons';
  }

  #send(tell: (refusal: Reply<Draft>) => void): Promise<void> {
    return (this.#storing ??= this.#store(tell).finally(() => (this.#storing = null)));
  }

  async #store(tell: (refusal: Reply<Draft>) => void): Promise<void> {
    while (this.draft && this.#isAhead) {
      const { source, lesson } = this.draft;
      let reply = await bridge.request('writeLesson', { id: lesson.id, source, base: this.#base });
      if (!reply.ok) {
        tell(reply);
        // On a full disk the lab refuses, but holds the text, so the preview and Save file go on.
        reply = await bridge.request('lessonDraft', { id: lesson.id });
        if (!reply.ok || reply.value.source !== source) return;
      }
      if (!this.draft) return;
      const stored = reply.value;
      // It has changed elsewhere meanwhile, and what was sent is a second lesson by now. Newer typing stays.
      const isReloaded = stored.source !== source && this.draft.source === source;
      this.#base = isReloaded ? stored.source : source;
      this.draft = { ...stored, source: isReloaded ? stored.source : this.draft.source };
      if (isReloaded) this.rewrites++;
      if (this.isEditing) await course.showAt(stored.lesson, course.place.page, this.#beat);
      if (stored.hasNotices) await lab.command('snapshot', {});
    }
  }
}

export const writer = new Writer();
