import { LabError } from '../../../../shared/basics/errors.ts';
import { damaged } from './archive.ts';
import { readPart } from './parts.ts';

/** Unlike rows, these stay in memory. */
const MAX_SHARED_BYTES = 100_000_000;

/** Trimmed, and with each _xHHHH_ turned back into its character. */
export function cleaned(text: string): string {
  if (!text.includes('_x')) return text.trim();
  return text
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .trim();
}

/** Gathers the text of a cell or a shared string, without formulas and phonetic guides. */
export class CellText {
  #text = '';
  #isInValue = false;
  #isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#isInGuide = true;
    this.#isInValue = (name === 'v' || name === 't') && !this.#isInGuide;
  }

  add(text: string): void {
    if (this.#isInValue) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isInGuide = false;
    this.#isInValue = false;
  }

  /** Gives the text so far, and starts afresh. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return cleaned(text);
  }
}

const PLAIN_STRING = /<si><t(?: xml:space="preserve")?>([^<&\r]*)<\/t><\/si>/y;

function takePlainStrings(xml: string, strings: string[]): number {
  for (let at = 0; ; at = PLAIN_STRING.lastIndex) {
    PLAIN_STRING.lastIndex = at;
    const plain = PLAIN_STRING.exec(xml);
    if (!plain) return at;
    strings.push(cleaned(plain[1]));
  }
}

function stringsIn(part: Buffer): Iterator<string, void> {
  const items: string[] = [];
  const current = new CellText();
  return readPart(part, {
    items,
    shortcut: { after: '</si>', read: (xml) => takePlainStrings(xml, items) },
    open: (name) => current.open(name),
    text: (text) => current.add(text),
    close: (name) => (name === 'si' ? void items.push(current.take()) : current.close(name)),
  });
}

/** The texts that cells refer to by number, parsed only as far as they are asked for. */
export class SharedStrings {
  readonly #known: string[] = [];
  readonly #rest: Iterator<string, void> | undefined;

  constructor(part: Buffer | undefined) {
    if (part && part.length > MAX_SHARED_BYTES)
      throw new LabError(
        `Its text unpacks to more than ${MAX_SHARED_BYTES / 1e6} MB, which is the limit.`,
      );
    this.#rest = part && stringsIn(part);
  }

  at(index: number): string {
    while (this.#known.length <= index) {
      const next = this.#rest?.next();
      if (!next || next.done) break;
      this.#known.push(next.value);
    }
    if (!(index in this.#known)) throw damaged('a cell’s text is missing');
    return this.#known[index];
  }
}
