import type { KatexOptions } from 'katex';
import { BOOK_TERMS } from './books.ts';
import { GRAPH_TERMS } from './graph.ts';
import { SELECTOR_TERMS } from './selector.ts';

/** Every quantity that words can name and a figure can mark, with the colour that both then have. */
export const TERMS = { ...BOOK_TERMS, ...GRAPH_TERMS, ...SELECTOR_TERMS };
export type TermName = keyof typeof TERMS;
export const TERM_NAMES = Object.keys(TERMS) as TermName[];

export interface Term {
  name: TermName;
  /** Absent if it is about every vertex, or none. */
  vertex?: number;
}

/** "share 2": how a term is written in an attribute, and in \term{share 2}{s_i}. */
export function termKey({ name, vertex }: Term): string {
  return vertex === undefined ? name : `${name} ${vertex}`;
}

export function parseTerm(key: string): Term | null {
  const [, word, vertex] = /^([\w-]+)(?: (-?\d+))?$/.exec(key) ?? [];
  const name = TERM_NAMES.find((known) => known === word);
  return name ? { name, vertex: vertex ? Number(vertex) : undefined } : null;
}

/** \term is the only way in which a formula can add to the page's markup. */
export function texOptions(): KatexOptions {
  return {
    strict: 'ignore',
    macros: { '\\term': '\\htmlData{term=#1}{#2}' },
    trust: (context) =>
      context.command === '\\htmlData' &&
      Object.entries(context.attributes).every(
        ([attribute, key]) => attribute === 'data-term' && parseTerm(key) !== null,
      ),
  };
}
