import { elementsOf } from './parts.ts';

/** The ranges of the built-in number formats that show a date or a time, in any locale. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const DATE_WORD = /^(s{1,2}|m{1,5}|h{1,2}|d{1,4}|y{1,4}|e{1,4}|a{3,5}|[ap]m?)$/;
/** Escaped and quoted text, colours and locales, and the fraction of a second. */
const DECORATION = /\\.|"[^"]*"|\[(?![hms]+\])[^[\]]*\]|(?<=s\]?)[.,]0+/g;
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
const DAY_MS = 86_400_000;

function showsDate(code: string): boolean {
  const sections = code.toLowerCase().replace(DECORATION, ' ').split(';');
  return sections.some((section) =>
    section.match(/[a-z0#?%]+/g)?.every((word) => DATE_WORD.test(word)),
  );
}

/** A date is stored as a number, and only its cell's style tells it from one. */
export function dateStyles(styles: Buffer): boolean[] {
  const custom = new Map<number, boolean>();
  const formats: number[] = [];
  for (const { name, parent, attributes } of elementsOf(styles)) {
    const id = Number(attributes.numFmtId);
    if (parent === 'numFmts') custom.set(id, showsDate(attributes.formatCode ?? ''));
    else if (name === 'xf' && parent === 'cellXfs') formats.push(id);
  }
  return formats.map(
    (id) => custom.get(id) ?? BUILT_IN_DATES.some(([first, last]) => first <= id && id <= last),
  );
}

export function dateOfSerial(days: number, countsFrom1904: boolean): Date {
  const since1970 = days - DAYS_TO_1970[countsFrom1904 ? 'from1904' : 'from1900'];
  return new Date(Math.floor(since1970 * DAY_MS));
}

/** Null if it is no real date. */
export function dateText(date: Date): string | null {
  return Number.isNaN(date.getTime()) ? null : date.toISOString().replace('T00:00:00.000Z', '');
}
