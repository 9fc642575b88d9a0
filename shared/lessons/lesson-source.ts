import type { Position } from '../run/position.ts';

/** Any space will do after a #. Word puts a no-break space there, and so does a Mac if Option is still down. */
export const TITLE = /^[\p{Zs}\u200b]*#[\p{Zs}\t]+(\S.*)/mu;
export const PAGE_HEADING = /^##[\p{Zs}\t]+\S/u;

/** A lesson's text, cut before each page's heading. Joined again, the parts are the same text. */
export function splitPages(source: string): { preamble: string; pages: string[] } {
  const parts = source.split(new RegExp(`(?=${PAGE_HEADING.source})`, 'mu'));
  return PAGE_HEADING.test(parts[0])
    ? { preamble: '', pages: parts }
    : { preamble: parts[0], pages: parts.slice(1) };
}

/** An arrival whose label no directive can spell is given by its number. */
export function atDirective(label: string, { arrival, phase }: Position): string {
  if (/["\p{Cc}\u2028\u2029]/u.test(label)) return `@at #${arrival + 1} ${phase}`;
  return `@at ${/\s/.test(label) ? `"${label}"` : label} ${phase}`;
}

/** An offline vertex in a directive or a live value. One whose label could be misread is given by its number. */
export function vertexWord(label: string, vertex: number): string {
  if (!/^[\p{L}\p{N} ._-]+$/u.test(label)) return `#${vertex + 1}`;
  return label.includes(' ') ? `"${label}"` : label;
}

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Markdown that reads as exactly this text, wherever in a line it stands. */
export function asProse(text: string): string {
  return text.replace(/[\\`*_${}]|(?<=\])\(|^[@#>+-]/g, '\\$&').replace(/^(\d+)([.)])/, '$1\\$2');
}

/** With @vary under the title, or with none. */
export function withVary(source: string, varies: boolean): string {
  const without = source.replace(/^@vary[ \t]*(\r?\n|$)/gm, '');
  return varies ? without.replace(TITLE, '$&\n@vary') : without;
}

/** Takes out of a page its instance's JSON, with the directives before it and the settings after it. */
export function foldInstance(page: string): { shown: string; folded: string } {
  const found =
    /^(.*\r?\n)((?:(?:@.*)?\r?\n)*```instance\s*\n[^]*?\n```[ \t\r]*\n(?:@set .*\r?\n)*)/.exec(
      page,
    );
  return found
    ? { shown: found[1] + page.slice(found[0].length), folded: found[2].trimEnd() }
    : { shown: page, folded: '' };
}

export function unfoldInstance(shown: string, folded: string): string {
  return folded === '' ? shown : shown.replace(/^.*/, (heading) => `${heading}\n${folded}`);
}
