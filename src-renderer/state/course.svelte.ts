import type { StudentAnswer } from '../../shared/lessons/answers.ts';
import { BLANK, isBegun } from '../../shared/lessons/attempt.ts';
import type { Frame } from '../../shared/frames/frame.ts';
import type { Beat, Lesson, LessonPage } from '../../shared/lessons/lesson.ts';
import {
  numberOf,
  type OpenQuestion,
  Reading,
  type Spot,
  withoutArrivals,
} from '../../shared/lessons/reading.ts';
import { ask } from '../host/ask.ts';
import { KeptWork, ScrapPaper, type Workbook } from './attempt.svelte.ts';
import { Cursor } from '../scene/cursor.ts';
import { desk } from './desk.svelte.ts';
import { notices } from '../host/notices.svelte.ts';
import { player } from '../scene/player.svelte.ts';
import type { Scene } from '../scene/scene.ts';
import { ui } from '../screen/ui.svelte.ts';

/** The reader's place. It changes all at once, so the words and the picture never disagree. */
interface Place extends Spot {
  lesson: Lesson;
  work: KeptWork;
  reading: Reading;
  /** The beat that the reader is looking at: the latest, unless they have gone back to an earlier one's words. */
  heeded: number;
  /** The beat whose picture is shown. */
  picture: Spot;
  frame: Frame;
}

/** Moves through the lesson that is open. Its runs are its own, apart from the session. */
class Course implements Scene {
  /** Whether the reader left a page to experiment, and may want the way back. */
  isAway = $state(false);
  /** Whether its author is looking at it. */
  isPreview = $state(false);
  /** Whether the map of the proof is on screen. A lesson may stay open behind it. */
  showsMap = $state(false);
  #place = $state.raw<Place | null>(null);
  #turns: Promise<void> = Promise.resolve();
  readonly #scrap = new ScrapPaper();

  readonly cursor = new Cursor(async (wanted) => {
    const from = this.#place;
    if (!from) return;
    const { reading, picture, lesson } = from;
    const tick = reading.reach(picture, from.frame.tick, wanted, from.frame.lastTick);
    this.explainWait(reading.bars(picture, wanted));
    const frame = await frameOf(lesson, reading, picture, tick);
    if (frame && this.#place?.picture === picture) this.#place = { ...this.#place, frame };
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

  /** The beat that says what to draw. */
  get picture(): Beat {
    return this.place.reading.beatAt(this.place.picture);
  }

  get id(): string {
    return this.place.lesson.pages[this.place.picture.page].scene;
  }

  get version(): string {
    return this.id;
  }

  get frame(): Frame {
    return this.place.frame;
  }

  /** The open question that the picture's controls must not answer. */
  get lock(): OpenQuestion | undefined {
    return this.#place?.reading.locks(this.#place.picture, this.#place.frame.tick);
  }

  get isLocked(): boolean {
    return this.lock !== undefined;
  }

  /** Whether answers are kept, and questions hold back what would give them away. */
  get isAssessed(): boolean {
    return this.#place !== null && this.#assesses(this.#place.work);
  }

  get workbook(): Workbook {
    return this.isAssessed ? this.place.work : this.#scrap;
  }

  /** Where the reader left off, unless a spot is given. */
  async open(lesson: Lesson | null, spot?: Spot): Promise<void> {
    if (!lesson) return;
    this.isPreview = false;
    await (spot
      ? this.showAt(lesson, spot.page, spot.beat)
      : this.#inTurn(() => this.#resume(lesson)));
    this.showsMap = false;
    ui.view = 'lessons';
  }

  /** Shows a new text of a lesson, as near to the given place as it has. */
  showAt(lesson: Lesson, page: number, beat: number): Promise<void> {
    return this.#inTurn(async () => this.#show(lesson, await workOn(lesson), { page, beat }));
  }

  /** Takes the lesson afresh, with the attempt and the numbers of whoever is now at the desk. */
  reopen(): Promise<void> {
    return this.#whileOpen(async ({ lesson: { id }, work, page, beat }) => {
      const lesson = await ask('lesson', { id });
      if (!lesson) return;
      // Someone who read on before saying who they are stays where they are.
      const stays = work.owner === desk.key || (work.owner === null && page + beat > 0);
      if (stays) await this.#show(lesson, await workOn(lesson), { page, beat });
      else await this.#resume(lesson);
    });
  }

  /** After another tab has answered, or presenting has begun or ended. */
  refresh(): Promise<void> {
    return this.#whileOpen(async (place) => {
      await place.work.refresh();
      const keysOf = ({ open }: Reading): string => open.map(({ key }) => key).join();
      if (keysOf(this.#readingOf(place.lesson, place.work)) !== keysOf(place.reading))
        await this.#show(place.lesson, place.work, place);
    });
  }

  close(): void {
    player.pause();
    this.#place = null;
    this.isPreview = false;
    this.isAway = false;
    this.showsMap = false;
  }

  /** The one way to an answer. It then shows what follows the question, if nothing else holds that back. */
  settle(key: string, answer: StudentAnswer): void {
    void this.#whileOpen(async ({ lesson, work, page, beat }) => {
      await this.workbook.settle(key, answer);
      const isHere = lesson.pages[page].beats[beat].prediction?.key === key;
      const isSettled = this.workbook.attempt.answers[key] !== undefined;
      await this.#show(lesson, work, { page, beat: isHere && isSettled ? beat + 1 : beat });
    });
  }

  /** One stop on or back, across pages. */
  turn(direction: 1 | -1, pastEnd?: () => unknown): void {
    void this.#whileOpen(async (place) => {
      const next = place.reading.turn(place, direction);
      if (next) await this.#show(place.lesson, place.work, next);
      else void pastEnd?.();
    });
  }

  /** Brings back the picture of a beat of this page that has been read. */
  heed(heeded: number): void {
    const { page, beat } = this.place;
    void this.#whileOpen(async (place) => {
      // An answer or a turn that was on its way has the last word.
      if (place.page !== page || place.beat !== beat) return;
      if (heeded === place.heeded || heeded > place.beat) return;
      const shown = await pictureFor(place.lesson, place.reading, {
        page: place.page,
        beat: heeded,
      });
      if (shown) this.#place = { ...place, heeded, ...shown };
    });
  }

  goTo(spot: Spot): void {
    void this.#whileOpen(({ lesson, work }) => this.#show(lesson, work, spot));
  }

  goToPage(choose: (page: number) => number): void {
    void this.#whileOpen(({ lesson, work, page }) =>
      this.#show(lesson, work, { page: choose(page), beat: 0 }),
    );
  }

  explainWait(question: OpenQuestion | undefined): void {
    if (!question) return;
    const text = `That would give away question ${numberOf(question)}, on page ${question.page + 1}. Answer it first.`;
    notices.add({ kind: 'info', text });
  }

  /** A student who has begun their homework gets no answers by pressing P, even in a new tab. */
  #assesses({ attempt }: KeptWork): boolean {
    if (this.isPreview) return false;
    const isHomework = isBegun(attempt) || Boolean(desk.student?.name) || desk.offers.length > 0;
    return !ui.isPresenting || (desk.isShared && isHomework);
  }

  #readingOf(lesson: Lesson, work: KeptWork): Reading {
    return new Reading(lesson, (key) => this.#assesses(work) && !work.attempt.answers[key]);
  }

  #inTurn(work: () => Promise<void> | undefined): Promise<void> {
    return (this.#turns = this.#turns.then(work));
  }

  #whileOpen(work: (place: Place) => Promise<void>): Promise<void> {
    return this.#inTurn(() => (this.#place ? work(this.#place) : undefined));
  }

  /** Opens where the reader left off, with their latest work on that page in sight. */
  async #resume(lesson: Lesson): Promise<void> {
    const { progress, pageCount, pages } = lesson;
    const isOver = progress.finished.length === pageCount && progress.page === pageCount - 1;
    const page = isOver ? 0 : progress.page;
    const work = await workOn(lesson);
    const { answers, scribbles } = work.attempt;
    const reached = pages[page].beats.map(({ prediction }, beat) => {
      if (prediction && answers[prediction.key]) return beat + 1;
      return prediction && scribbles[prediction.key] ? beat : 0;
    });
    await this.#show(lesson, work, { page, beat: Math.max(...reached) });
  }

  async #show(lesson: Lesson, work: KeptWork, wanted: Spot): Promise<void> {
    const reading = this.#readingOf(lesson, work);
    const { page, beat } = reading.nearest(wanted);
    const shown = await pictureFor(lesson, reading, { page, beat });
    if (!shown) return;
    let { progress } = lesson;
    if (this.#assesses(work)) {
      const isRead =
        beat === lesson.pages[page].beats.length - 1 && !reading.waitsFor({ page, beat });
      const { finished } = progress;
      progress = {
        page,
        finished: isRead && !finished.includes(page) ? [...finished, page] : finished,
      };
      // Stored first, so that a page that has been seen is never forgotten.
      await ask('lessonProgress', { id: lesson.id, progress });
    }
    if (this.#place?.lesson.pages[this.#place.page].scene !== lesson.pages[page].scene)
      this.#scrap.attempt = BLANK;
    this.#place = {
      lesson: { ...lesson, progress },
      work,
      reading,
      page,
      beat,
      heeded: beat,
      ...shown,
    };
  }
}

/** Stops whatever was going on in the last picture, and fetches this spot's. */
async function pictureFor(
  lesson: Lesson,
  reading: Reading,
  spot: Spot,
): Promise<Pick<Place, 'picture' | 'frame'> | null> {
  player.pause();
  ui.detail = null;
  const picture = reading.pictureOf(spot);
  const frame = await frameOf(lesson, reading, picture, reading.beatAt(picture).tick);
  return frame && { picture, frame };
}

async function workOn(lesson: Lesson): Promise<KeptWork> {
  const work = new KeptWork(lesson);
  await work.refresh();
  return work;
}

/** A frame of a picture's run, without the arrivals that open questions are about. */
export async function frameOf(
  lesson: Lesson,
  reading: Reading,
  picture: Spot,
  tick: number,
): Promise<Frame | null> {
  const frame = await ask('frame', { scene: lesson.pages[picture.page].scene, tick });
  const arrivals = reading.leftOut(picture, tick).map(({ arrival }) => arrival);
  return frame && withoutArrivals(frame, arrivals);
}

export const course = new Course();
