import type { Position } from './position.ts';

/** A lesson's text, cut before each page's heading. Joined again, the parts are the same text. */
export function splitPages(source: string): { preamble: string; pages: string[] } {
  const parts = source.split(/^(?=## +\S)/m);
  return /^## +\S/.test(parts[0])
    ? { preamble: '', pages: parts }
    : { preamble: parts[0], pages: parts.slice(1) };
}

/** An arrival whose label no directive can spell is given by its number. */
export function atDirective(label: string, { arrival, phase }: Position): string {
  if (/["\p{Cc}\u2028\u2029]/u.test(label)) return `@at #${arrival + 1} ${phase}`;
  return `@at ${/\s/.test(label) ? `"${label}"` : label} ${phase}`;
}
