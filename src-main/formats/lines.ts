export interface Line {
  line: number;
  /** Trimmed, and not empty. */
  content: string;
}

/** One at a time, so that a file past a limit is refused before the rest is cut up. */
export function* dataLines(text: string, commentMark: string): Generator<Line, undefined> {
  for (let from = 0, line = 1; from < text.length; line++) {
    const found = text.indexOf('\n', from);
    const end = found < 0 ? text.length : found;
    const content = text.slice(from, end).trim();
    from = end + 1;
    if (content !== '' && !content.startsWith(commentMark)) yield { line, content };
  }
}

export function wordsOf(content: string): string[] {
  return content.split(/\s+/);
}

export function isWhole(word: string): boolean {
  return /^\d+$/.test(word);
}

const NEWLINE = 10;

/** A text's words, for numbers whose rows may be wrapped anywhere. */
export class Words {
  /** Of the latest word. */
  line = 1;
  readonly #text: string;
  readonly #comment: number;
  readonly #gaps = new Uint8Array(256).fill(1, 0, 33).fill(1, 0xa0, 0xa1);
  #start = 0;
  #end = 0;

  /** `separators` part words, as white space does. */
  constructor(text: string, commentMark: string, separators = '') {
    this.#text = text;
    this.#comment = commentMark.charCodeAt(0);
    for (const separator of separators) this.#gaps[separator.charCodeAt(0)] = 1;
  }

  /** Empty at the end. */
  next(): string {
    return this.#advance() ? this.#text.slice(this.#start, this.#end) : '';
  }

  /** Uses up the words that are left. */
  count(): number {
    let count = 0;
    while (this.#advance()) count++;
    return count;
  }

  #advance(): boolean {
    const text = this.#text;
    const gaps = this.#gaps;
    let at = this.#end;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) this.line++;
      else if (code === this.#comment) {
        const end = text.indexOf('\n', at);
        at = (end < 0 ? text.length : end) - 1;
      } else if (code > 255 || gaps[code] === 0) break;
    }
    this.#start = at;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 256 && gaps[code] === 1) break;
    }
    this.#end = at;
    return at > this.#start;
  }
}
