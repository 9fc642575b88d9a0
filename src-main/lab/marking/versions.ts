import type { AnswerFile } from '../../../shared/lessons/answer-file.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import { buildLesson } from '../lessons/build.ts';
import { readScript } from '../lessons/script.ts';
import { setsOf } from '../lessons/sets.ts';

/** A lesson's text, with the version that it was handed out as. */
export interface HandOut {
  version: string;
  source: string;
  handedAt: number | null;
}

/** What a text gives, or `otherwise` if today's lab refuses it. */
function unlessRefused<Value>(make: () => Value, otherwise: Value): Value {
  try {
    return make();
  } catch (error) {
    if (error instanceof LabError) return otherwise;
    throw error;
  }
}

/** One text of a lesson. It and its sets are built only when a file calls for them. */
export class Edition {
  readonly handOut: HandOut;
  readonly title: string;
  #lesson: Lesson | null | undefined;
  #sets: Lesson[] | undefined;

  constructor(handOut: HandOut, lesson?: Lesson) {
    this.handOut = handOut;
    this.#lesson = lesson;
    this.title = lesson?.title ?? unlessRefused(() => readScript(handOut.source).title, '');
  }

  static of(lesson: Lesson, source: string): Edition {
    return new Edition({ version: lesson.version, source, handedAt: null }, lesson);
  }

  get lesson(): Lesson | null {
    if (this.#lesson === undefined)
      this.#lesson = unlessRefused(() => buildLesson('', this.handOut.source, true).lesson, null);
    return this.#lesson;
  }

  get sets(): Lesson[] {
    this.#sets ??= unlessRefused(() => setsOf('', this.handOut.source, true), []).map(
      ({ lesson }) => lesson,
    );
    return this.#sets;
  }

  /** The questions that a file answers, if they are this text's. */
  givenFor({ title, version, set }: AnswerFile['lesson']): Lesson | null {
    if (title !== this.title) return null;
    if (set === undefined) return version === this.handOut.version ? this.lesson : null;
    return this.sets.find((one) => one.set === set && one.version === version) ?? null;
  }
}
