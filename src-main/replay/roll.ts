import { z } from 'zod';
import { comparable } from '../../shared/lessons/answer-file.ts';
import type { Student } from '../../shared/lessons/attempt.ts';
import type { Desk, Reader, Readers } from '../../shared/lessons/readers.ts';
import type { Shelf } from './shelf.ts';

/** The reader whose work was stored by a page that did not yet keep students apart. */
export const FIRST_READER = '';

const PREFIX = 'ocs-lab-reader ';
const IN_THIS_TAB = 'ocs-lab-reader';

const entrySchema = z.object({
  name: z.string(),
  id: z.string(),
  workedAt: z.number(),
  /** Of two attempts under one name, the one that had it first counts. */
  signedAt: z.number(),
  seenAt: z.number(),
});
type Entry = z.infer<typeof entrySchema> & Reader;

const NOBODY = { name: '', id: '', workedAt: 0, signedAt: 0, seenAt: 0 };

const isSame = (one: Student, other: Student): boolean =>
  one.name !== '' &&
  comparable(one.name) === comparable(other.name) &&
  comparable(one.id) === comparable(other.id);

interface Surroundings {
  shelf: Shelf;
  /** Lasts through a reload, and belongs to one tab. */
  tab: Shelf;
  isReload: boolean;
  /** Whether this reader has answered or typed anything in this page's lessons. */
  hasWorked: (key: string) => boolean;
}

/** Who has used this browser, and which of them is at this tab. */
export class Roll implements Readers {
  readonly #shelf: Shelf;
  readonly #tab: Shelf;
  readonly #hasWorked: Surroundings['hasWorked'];
  #key: string | null = null;

  constructor({ shelf, tab, isReload, hasWorked }: Surroundings) {
    this.#shelf = shelf;
    this.#tab = tab;
    this.#hasWorked = hasWorked;
    // A tab in which the file is opened anew may have another student in front of it.
    const remembered = tab.read(IN_THIS_TAB);
    if (isReload && typeof remembered === 'string') this.continueAs(remembered);
    else if (this.#offers().length === 0) this.continueAs(this.#idle() ?? FIRST_READER);
    else tab.write(IN_THIS_TAB, null);
  }

  desk(): Desk {
    const reader = this.#key === null ? null : this.#entry(this.#key);
    return { reader, offers: reader ? [] : this.#offers(), isStoring: this.#shelf.isStoring };
  }

  /** The keys of all the attempts of whoever is at this tab. The one that counts most is first. */
  keys(): string[] {
    if (this.#key === null) return [];
    const own = this.#entry(this.#key);
    return this.#entries()
      .filter((other) => other.key === own.key || isSame(own, other))
      .sort((left, right) => left.signedAt - right.signedAt)
      .map(({ key }) => key);
  }

  continueAs(key: string): void {
    this.#key = key;
    this.#tab.write(IN_THIS_TAB, key);
    this.#change(key, { seenAt: this.#now() });
  }

  beginAs(student: Student): void {
    const known = this.#entries().find((one) => isSame(student, one));
    this.continueAs(known?.key ?? `${Date.now()}${Math.random()}`);
    if (!known) this.sign(student);
  }

  sign({ name, id }: Student): void {
    const student = { name: name.trim(), id: id.trim() };
    for (const key of this.keys()) {
      const entry = this.#entry(key);
      this.#change(key, {
        ...student,
        signedAt: isSame(entry, student) ? entry.signedAt : this.#now(),
      });
    }
  }

  noteWork(): void {
    if (this.#key !== null) this.#change(this.#key, { workedAt: Date.now() });
  }

  /** The latest named student, and any work without a name, which could be found in no other way. */
  #offers(): Entry[] {
    const entries = this.#entries();
    const latest = entries.find(({ name }) => name !== '');
    return entries.filter((one) => one === latest || (one.name === '' && this.#hasWorked(one.key)));
  }

  /** Someone who has only read. Two tabs that open together then share one attempt. */
  #idle(): string | undefined {
    return this.#entries().find(({ name }) => name === '')?.key;
  }

  /** The latest seen is first. */
  #entries(): Entry[] {
    const keys = this.#shelf.keys().filter((key) => key.startsWith(PREFIX));
    return [...new Set([FIRST_READER, ...keys.map((key) => key.slice(PREFIX.length))])]
      .map((key) => this.#entry(key))
      .sort((left, right) => right.seenAt - left.seenAt);
  }

  #entry(key: string): Entry {
    return { ...entrySchema.catch(NOBODY).parse(this.#shelf.read(PREFIX + key)), key };
  }

  #change(key: string, change: Partial<Entry>): void {
    this.#shelf.write(PREFIX + key, { ...this.#entry(key), ...change });
  }

  /** Later than every stored time, even if the clock has been set back. */
  #now(): number {
    const times = this.#entries().flatMap(({ signedAt, seenAt }) => [signedAt + 1, seenAt + 1]);
    return Math.max(Date.now(), ...times);
  }
}
