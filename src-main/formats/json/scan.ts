// What `JSON.parse` does not tell: where a value stands, and the order of keys that are numbers.

export interface Member {
  /** A name in an object, or a place in a list. */
  key: string | number;
  offset: number;
  line: number;
}

export const [QUOTE, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from(
  '",:[]{}',
  (mark) => mark.charCodeAt(0),
);
const [NEWLINE, SPACE, BACKSLASH] = [10, 32, 92];

/** The offset of the quote that closes the one at `start`. */
export function closingQuote(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) break;
    if (code === BACKSLASH) at++;
  }
  return at;
}

export function rootOf(text: string): Member {
  const offset = Math.max(0, text.search(/\S/));
  return { key: '', offset, line: text.slice(0, offset).split('\n').length };
}

/** `text` must be valid JSON. */
export function* membersOf(text: string, parent: Member): Generator<Member, undefined> {
  const opener = text.charCodeAt(parent.offset);
  if (opener !== OPEN_LIST && opener !== OPEN_OBJECT) return;
  let { line } = parent;
  let [depth, count, isDue] = [0, 0, true];
  let name: string | undefined;
  for (let at = parent.offset + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === COLON) {
      if (code === NEWLINE) line++;
      continue;
    }
    if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      if (depth-- === 0) return;
      continue;
    }
    if (isDue && opener === OPEN_OBJECT && name === undefined) {
      name = JSON.parse(text.slice(at, closingQuote(text, at) + 1)) as string;
    } else if (isDue) {
      yield { key: name ?? count++, offset: at, line };
      [isDue, name] = [false, undefined];
    }
    if (code === QUOTE) at = closingQuote(text, at);
    else if (code === OPEN_LIST || code === OPEN_OBJECT) depth++;
    else if (code === COMMA && depth === 0) isDue = true;
  }
}

/** Python writes NaN and Infinity bare, which JSON does not allow. */
export function quoteNonFinite(text: string): string {
  if (!text.includes('NaN') && !text.includes('Infinity')) return text;
  let [opening, closing] = [text.indexOf('"'), -1];
  return text.replace(/NaN|-?Infinity/g, (word, at: number) => {
    while (opening >= 0 && opening < at) {
      closing = closingQuote(text, opening);
      opening = text.indexOf('"', closing + 1);
    }
    return at < closing ? word : `"${word}"`;
  });
}
