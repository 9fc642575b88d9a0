import type { Answers, StudentAnswer } from '../../shared/answers.ts';
import type { Frame } from '../../shared/frame.ts';
import type { Beat, Lesson, LessonPage } from '../../shared/lesson.ts';
import { ask } from './ask.ts';
import { Cursor } from './cursor.ts';
import { player } from './player.svelte.ts';
import type { Scene } from './scene.ts';
import { ui } from './ui.svelte.ts';

/** The reader's place. It changes all at once, so the words and the picture never disagree. */
interface Place {
  lesson: Lesson;
  page: number;
  beat: number;
  frame: Frame;
  /** The latest tries at this lesson's questions. The first answers are the lesson's. */
  tries: Answers;
}

/** The lesson that is open. Its runs are its own, apart from the session. */
class Course implements Scene {
  /** Whether the reader left a page to experiment, and may want the way back. */
  isAway = $state(false);
  /** While its author looks at a lesson, neither progress nor answers are kept. */
  isPreview = $state(false);
  #place = $state.raw<Place | null>(null);
  #turns: Promise<void> = Promise.resolve();

  readonly cursor = new Cursor(async (tick) => {
    const scene = this.id;
    const frame = await ask('frame', { scene, tick });
    if (frame && this.#place && this.id === scene) this.#place = { ...this.#place, frame };
  });

  get isOpen(): boolean {
    return this.#place !== null;
  }

  get place(): Place {
    if (!this.#place) throw new Error('no lesson is open');
    return this.#place;
  }

  get page(): LessonPage {
    return this.place.lesson.pages[this.place.page];
  }

  get beat(): Beat {
    return this.page.beats[this.place.beat];
  }

  get id(): string {
    return this.page.scene;
  }

  get version(): string {
    return this.id;
  }

  get frame(): Frame {
    return this.place.frame;
  }

  async open(lesson: Lesson | null): Promise<void> {
    if (!lesson) return;
    this.isPreview = false;
    const { page, finished } = lesson.progress;
    await this.#show(
      lesson,
      finished.length === lesson.pageCount && page === lesson.pageCount - 1 ? 0 : page,
      0,
    );
    ui.view = 'lessons';
  }

  /** Shows a new text of a lesson, as near to the given place as it has. */
  async showAt(lesson: Lesson, page: number, beat: number): Promise<void> {
    const index = Math.min(page, lesson.pageCount - 1);
    this.#turns = this.#turns.then(() =>
      this.#show(lesson, index, Math.min(beat, lesson.pages[index].beats.length - 1)),
    );
    await this.#turns;
  }

  close(): void {
    player.pause();
    this.#place = null;
    this.isPreview = false;
    this.isAway = false;
  }

  answer(question: string, answer: StudentAnswer): void {
    this.#inTurn(async (place) => {
      const lesson = await this.#withAnswer(place.lesson, question, answer);
      if (this.#place)
        this.#place = { ...this.#place, lesson, tries: { ...place.tries, [question]: answer } };
    });
    this.turn(1);
  }

  /** One beat on or back, across pages. Past the last one the lesson closes. */
  turn(direction: 1 | -1): void {
    this.#inTurn(async ({ lesson, page, beat }) => {
      const neighbour = lesson.pages.at(page + direction);
      if (lesson.pages[page].beats[beat + direction])
        await this.#show(lesson, page, beat + direction);
      else if (!neighbour) this.close();
      else if (page + direction >= 0)
        await this.#show(lesson, page + direction, direction > 0 ? 0 : neighbour.beats.length - 1);
    });
  }

  goToPage(choose: (page: number) => number): void {
    this.#inTurn(({ lesson, page }) =>
      this.#show(lesson, Math.max(0, Math.min(lesson.pageCount - 1, choose(page))), 0),
    );
  }

  #inTurn(work: (place: Place) => Promise<void>): void {
    this.#turns = this.#turns.then(() => (this.#place ? work(this.#place) : undefined));
  }

  async #withAnswer(lesson: Lesson, question: string, answer: StudentAnswer): Promise<Lesson> {
    if (this.isPreview || lesson.answers[question]) return lesson;
    await ask('recordAnswer', { id: lesson.id, version: lesson.version, question, answer });
    return { ...lesson, answers: { ...lesson.answers, [question]: answer } };
  }

  async #show(shown: Lesson, page: number, beat: number): Promise<void> {
    player.pause();
    ui.detail = null;
    const { scene, beats } = shown.pages[page];
    const frame = await ask('frame', { scene, tick: beats[beat].tick });
    if (!frame) return;
    let lesson = shown;
    // A question that is passed over gives its answer away, so it can no longer earn a mark.
    for (const { prediction } of beats.slice(0, beat)) {
      if (prediction && prediction.kind !== 'text')
        lesson = await this.#withAnswer(lesson, prediction.key, { kind: 'shown' });
    }
    const { finished } = lesson.progress;
    const isFinished = !this.isPreview && beat === beats.length - 1 && !finished.includes(page);
    const progress = { page, finished: isFinished ? [...finished, page] : finished };
    // Stored first, so that a page that has been seen is never forgotten.
    if (!this.isPreview) await ask('lessonProgress', { id: lesson.id, progress });
    const tries = this.#place && this.id === scene ? this.#place.tries : {};
    this.#place = { lesson: { ...lesson, progress }, page, beat, frame, tries };
  }
}

export const course = new Course();
