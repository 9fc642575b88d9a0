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
  /** The options chosen, by beat. */
  answers: Partial<Record<number, number[]>>;
}

/** The lesson that is open. Its runs are its own, apart from the session. */
class Course implements Scene {
  /** Whether the reader left a page to experiment, and may want the way back. */
  isAway = $state(false);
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
    const { page, finished } = lesson.progress;
    await this.#show(
      lesson,
      finished.length === lesson.pageCount && page === lesson.pageCount - 1 ? 0 : page,
      0,
    );
    ui.view = 'lessons';
  }

  close(): void {
    player.pause();
    this.#place = null;
    this.isAway = false;
  }

  answer(chosen: number[]): void {
    const { answers, beat } = this.place;
    this.#place = { ...this.place, answers: { ...answers, [beat]: chosen } };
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

  async #show(lesson: Lesson, page: number, beat: number): Promise<void> {
    player.pause();
    ui.detail = null;
    const { scene, beats } = lesson.pages[page];
    const frame = await ask('frame', { scene, tick: beats[beat].tick });
    if (!frame) return;
    const isFinished = beat === beats.length - 1 && !lesson.progress.finished.includes(page);
    const progress = {
      page,
      finished: isFinished ? [...lesson.progress.finished, page] : lesson.progress.finished,
    };
    const answers = this.#place && this.id === scene ? this.#place.answers : {};
    this.#place = { lesson: { ...lesson, progress }, page, beat, frame, answers };
    await ask('lessonProgress', { id: lesson.id, progress });
  }
}

export const course = new Course();
