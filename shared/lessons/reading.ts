// What a reader may see of a lesson while some of its questions are open. It changes no attempt.
import type { Frame } from '../frames/frame.ts';
import { type Beat, type Block, type Inline, type Lesson } from './lesson.ts';
import { isOfTheRun } from './figures.ts';

/** One beat of one page. */
export interface Spot {
  page: number;
  beat: number;
}

export interface OpenQuestion extends Spot {
  key: string;
}

/** "q3" is question 3. */
export const numberOf = ({ key }: { key: string }): string => key.slice(1);

const showsRun = ({ figure }: Beat): boolean => isOfTheRun(figure);

/** Whether a beat draws anything that the question's own picture keeps back. */
function showsMore(beat: Beat, asked: Beat): boolean {
  return (
    beat.figure !== asked.figure ||
    (beat.poured ?? 1) > (asked.poured ?? 1) ||
    asked.hidden.some((layer) => !beat.hidden.includes(layer)) ||
    (beat.highlights.includes('ledger') && !asked.highlights.includes('ledger'))
  );
}

/** A formula does not tell which of its numbers are live, so any may be. */
function hasLiveValue(part: Block | Inline): boolean {
  if ('children' in part) return part.children.some(hasLiveValue);
  switch (part.kind) {
    case 'paragraph':
      return part.inlines.some(hasLiveValue);
    case 'list':
      return part.items.flat().some(hasLiveValue);
    case 'quote':
      return part.blocks.some(hasLiveValue);
    case 'formula':
      return /\d|\\text\{/.test(part.tex);
    case 'math':
      return /\d|\\text\{/.test(part.text);
    default:
      return part.kind === 'value';
  }
}

export class Reading {
  readonly #pages: Lesson['pages'];
  /** In the lesson's order. */
  readonly open: OpenQuestion[];

  constructor({ pages }: Pick<Lesson, 'pages'>, isOpen: (key: string) => boolean) {
    this.#pages = pages;
    this.open = pages.flatMap(({ beats }, page) =>
      beats.flatMap(({ prediction }, beat) =>
        prediction && isOpen(prediction.key) ? { page, beat, key: prediction.key } : [],
      ),
    );
  }

  beatAt({ page, beat }: Spot): Beat {
    return this.#pages[page].beats[beat];
  }

  /** The earlier question whose answer this beat would give away. */
  waitsFor(spot: Spot): OpenQuestion | undefined {
    const earlier = this.open.filter((question) =>
      question.page === spot.page
        ? question.beat < spot.beat
        : question.page < spot.page && this.#givesAway(spot, question),
    );
    const [first] = earlier;
    // That question's own picture may wait for another.
    return first && (this.waitsFor(first) ?? first);
  }

  /** A beat that waits keeps the picture of the question that it waits for. */
  pictureOf(spot: Spot): Spot {
    const { page, beat } = this.waitsFor(spot) ?? spot;
    return { page, beat };
  }

  /** All that follows a question on its page is its answer. On a later page, only live values can be. */
  showsText(spot: Spot): boolean {
    if (this.#followsOnPage(spot)) return false;
    return !this.waitsFor(spot) || !this.beatAt(spot).blocks.some(hasLiveValue);
  }

  /** The beats that turning stops at. After an open question those are the page's other questions. */
  stopsOn(page: number): number[] {
    return this.#pages[page].beats.flatMap(({ prediction }, beat) =>
      prediction || !this.#followsOnPage({ page, beat }) ? beat : [],
    );
  }

  /** The last stop at or before a spot, within the lesson. */
  nearest(spot: Spot): Spot {
    const page = Math.max(0, Math.min(this.#pages.length - 1, spot.page));
    return { page, beat: this.stopsOn(page).findLast((beat) => beat <= spot.beat) ?? 0 };
  }

  /** One stop on or back, across pages. Null past either end. */
  turn({ page, beat }: Spot, direction: 1 | -1): Spot | null {
    const stops = this.stopsOn(page);
    const next =
      direction > 0 ? stops.find((stop) => stop > beat) : stops.findLast((stop) => stop < beat);
    if (next !== undefined) return { page, beat: next };
    if (!this.#pages[page + direction]) return null;
    return this.nearest({ page: page + direction, beat: direction > 0 ? 0 : Infinity });
  }

  /** The question that keeps the reader from moving a picture's run to this tick. */
  bars(picture: Spot, tick: number): OpenQuestion | undefined {
    const shown = this.beatAt(picture);
    if (tick === shown.tick) return undefined;
    const { phases } = this.#pages[picture.page].run;
    return this.open.find((question) => {
      const asked = this.beatAt(question);
      if (question.page === picture.page && tick > Math.max(asked.tick, shown.tick)) return true;
      if (!this.#isAbout(question, picture.page, tick)) return false;
      // A pour stands still only at its own beat. Anywhere else in the step it has been poured.
      const hidesStep = asked.poured !== null || showsMore(shown, asked);
      return tick > asked.tick || (hidesStep && (tick - 1) % phases > 0);
    });
  }

  /** The first tick from `to` onwards that is not barred, or failing that the last on the way there. */
  reach(picture: Spot, from: number, to: number, lastTick: number): number {
    const direction = to < from ? -1 : 1;
    for (let tick = to; tick >= 0 && tick <= lastTick; tick += direction)
      if (!this.bars(picture, tick)) return tick;
    for (let tick = to; tick !== from; tick -= direction)
      if (!this.bars(picture, tick)) return tick;
    return from;
  }

  /** The question whose answer the picture's sliders, layers or details could show at this tick. */
  locks(picture: Spot, tick: number): OpenQuestion | undefined {
    return this.open.find(
      (question) =>
        (question.page === picture.page && question.beat === picture.beat) ||
        (this.#isAbout(question, picture.page, tick) && !this.#foretells(picture, question)),
    );
  }

  /** Open questions about arrivals before this tick's, which a picture must leave out. */
  leftOut(picture: Spot, tick: number): (OpenQuestion & { arrival: number })[] {
    return this.open.flatMap((question) => {
      const asked = this.beatAt(question).tick;
      const arrival = this.#arrivalAt(question.page, asked);
      const isDecided = asked % this.#pages[question.page].run.phases === 0;
      const isPast = arrival < this.#arrivalAt(picture.page, tick);
      const isMeant = this.#foretells(picture, question);
      return this.#isAbout(question, picture.page, asked) && isPast && !isDecided && !isMeant
        ? { ...question, arrival }
        : [];
    });
  }

  /** Whether the author shows the question's step before asking it, which is then no secret there. */
  #foretells(picture: Spot, question: Spot): boolean {
    const isEarlier = (picture.page - question.page || picture.beat - question.beat) < 0;
    const isBeyond = this.beatAt(picture).tick > this.beatAt(question).tick;
    return isEarlier && (isBeyond || this.#givesAway(picture, question));
  }

  #followsOnPage({ page, beat }: Spot): boolean {
    return this.open.some((question) => question.page === page && question.beat < beat);
  }

  #arrivalAt(page: number, tick: number): number {
    return Math.floor((tick - 1) / this.#pages[page].run.phases);
  }

  /** Whether the run gives the question's answer in the step that this tick of this page is in. */
  #isAbout(question: Spot, page: number, tick: number): boolean {
    const asked = this.beatAt(question);
    return (
      !asked.prediction?.isAuthored &&
      showsRun(asked) &&
      this.#pages[question.page].run.name === this.#pages[page].run.name &&
      this.#arrivalAt(page, asked.tick) === this.#arrivalAt(page, tick)
    );
  }

  #givesAway(spot: Spot, question: Spot): boolean {
    const [beat, asked] = [this.beatAt(spot), this.beatAt(question)];
    if (!showsRun(beat)) {
      const answer = this.beatAt({ ...question, beat: question.beat + 1 });
      return beat.figure === answer.figure && beat.figure !== asked.figure;
    }
    if (!this.#isAbout(question, spot.page, beat.tick)) return false;
    // In an earlier phase, or the same one, a picture still tells if it pours or shows what is hidden.
    const isArriving = (beat.tick - 1) % this.#pages[spot.page].run.phases === 0;
    return beat.tick > asked.tick || (!isArriving && showsMore(beat, asked));
  }
}

/** The frame with no sign of who won these arrivals. */
export function withoutArrivals(frame: Frame, arrivals: number[]): Frame {
  if (arrivals.length === 0) return frame;
  const isKept = ({ arrival }: { arrival: number }): boolean => !arrivals.includes(arrival);
  const { dummy, lanes } = frame;
  return {
    ...frame,
    dummy: dummy && { ...dummy, rounds: dummy.rounds.filter(isKept) },
    lanes: lanes.map(({ held, sequence, ...lane }) => ({
      ...lane,
      held: held && isKept(held) ? held : null,
      sequence: { ...sequence, rounds: sequence.rounds.filter(isKept) },
    })),
    arrivals: frame.arrivals.map((view) =>
      isKept(view) ? view : { ...view, unmatched: false, edges: [] },
    ),
  };
}
