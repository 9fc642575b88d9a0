import type { Student } from '../../shared/lessons/attempt.ts';
import type { Desk, Readers } from '../../shared/lessons/readers.ts';
import { bridge } from '../host/bridge.ts';

const NO_NAME: Student = { name: '', id: '' };

/** Who is doing the homework. The lab has one user, whose name lasts as long as the window. */
class Students {
  #desk = $state.raw<Desk | undefined>(bridge.readers?.desk());
  #inLab = $state.raw(NO_NAME);

  /** Whether several students can use this page, each with an attempt of their own. */
  readonly isShared = bridge.readers !== undefined;

  /** Null until the reader has said which of `offers` they are, if any. */
  get student(): Student | null {
    return this.#desk ? this.#desk.reader : this.#inLab;
  }

  get offers(): Desk['offers'] {
    return this.#desk?.offers ?? [];
  }

  get isStoring(): boolean {
    return this.#desk?.isStoring ?? true;
  }

  /** Names the reader, whatever they are called. */
  get key(): string | null {
    return this.#desk?.reader?.key ?? null;
  }

  /** Changes when the work in sight becomes someone else's, or another set's. */
  get identity(): string {
    return JSON.stringify([this.key, this.student?.name, this.student?.id]);
  }

  refresh(): void {
    this.#desk = bridge.readers?.desk();
  }

  continueAs(key: string): void {
    this.#tell((readers) => readers.continueAs(key));
  }

  beginAs(student: Student): void {
    this.#tell((readers) => readers.beginAs(student));
  }

  sign(student: Student): void {
    this.#inLab = student;
    this.#tell((readers) => readers.sign(student));
  }

  #tell(change: (readers: Readers) => void): void {
    if (bridge.readers) change(bridge.readers);
    this.refresh();
  }
}

export const desk = new Students();
