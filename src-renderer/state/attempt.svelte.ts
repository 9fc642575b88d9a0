import type { StudentAnswer } from '../../shared/lessons/answers.ts';
import {
  type Attempt,
  BLANK,
  type Scribble,
  scribbled,
  settled,
} from '../../shared/lessons/attempt.ts';
import type { Lesson } from '../../shared/lessons/lesson.ts';
import { ask } from '../host/ask.ts';
import { desk } from './desk.svelte.ts';

/** An attempt that the reader can add to. */
export interface Workbook {
  readonly attempt: Attempt;
  settle: (key: string, answer: StudentAnswer) => Promise<void>;
  scribble: (key: string, scribble: Scribble) => void;
}

/** For an author's preview and for a room: nothing is stored. */
export class ScrapPaper implements Workbook {
  attempt = $state.raw(BLANK);

  async settle(key: string, answer: StudentAnswer): Promise<void> {
    this.attempt = settled(this.attempt, key, answer);
  }

  scribble(key: string, scribble: Scribble): void {
    this.attempt = scribbled(this.attempt, key, scribble);
  }
}

/** The student's stored attempt at one lesson. An answer counts only once the host has it. */
export class KeptWork implements Workbook {
  attempt = $state.raw(BLANK);
  readonly owner = desk.key;
  readonly #lesson: Pick<Lesson, 'id' | 'version'>;
  #writes: Promise<unknown> = Promise.resolve();

  constructor({ id, version }: Lesson) {
    this.#lesson = { id, version };
  }

  /** Takes in what any tab has stored. */
  async refresh(): Promise<void> {
    await this.#writes;
    const stored = await ask('attempt', { id: this.#lesson.id });
    desk.refresh();
    if (!stored) return;
    // What was typed while the question was on its way is later than the reply.
    this.attempt = Object.entries(this.attempt.scribbles).reduce(
      (attempt, [key, own]) =>
        own && own.at > (attempt.scribbles[key]?.at ?? 0) ? scribbled(attempt, key, own) : attempt,
      stored,
    );
  }

  async settle(question: string, answer: StudentAnswer): Promise<void> {
    this.#write(() => ask('recordAnswer', { ...this.#lesson, question, answer }));
    await this.refresh();
  }

  scribble(question: string, scribble: Scribble): void {
    this.attempt = scribbled(this.attempt, question, scribble);
    this.#write(() => ask('recordScribble', { ...this.#lesson, question, scribble }));
  }

  #write(send: () => Promise<unknown>): void {
    this.#writes = this.#writes.then(send).then(() => desk.refresh());
  }
}
