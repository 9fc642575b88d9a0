import { parseTerm, type Term, termKey, type TermName, TERMS } from '../../shared/terms/terms.ts';
import { hueOf } from './hue.ts';

export function colourOf({ name, vertex }: Term): string {
  const colour = TERMS[name];
  if (colour === 'lane') return 'var(--plain)';
  if (colour !== 'vertex') return `var(--${colour})`;
  return vertex === undefined ? 'var(--plain)' : hueOf(vertex);
}

/** Spread on a mark or a word. It takes the term's colour, and pointing at it lights the others. */
export function term(name: TermName, vertex?: number): { 'data-term': string; style: string } {
  return { 'data-term': termKey({ name, vertex }), style: `color: ${colourOf({ name, vertex })}` };
}

const termOf = (element: Element): Term | null =>
  parseTerm(element.getAttribute('data-term') ?? '');

/** KaTeX's markup is not Svelte's, so its terms are coloured here. */
export function colourTerms(formula: Element): void {
  for (const element of formula.querySelectorAll<HTMLElement>('[data-term]')) {
    const found = termOf(element);
    if (found) element.style.color = colourOf(found);
  }
}

/** Lights every word and mark of a term, and returns the way to put them out. */
export function lightTerm(key: string): () => void {
  const pointed = parseTerm(key);
  const lit = [...document.querySelectorAll('[data-term]')].filter((element) => {
    const other = termOf(element);
    if (!pointed || other?.name !== pointed.name) return false;
    return [other.vertex, pointed.vertex].includes(undefined) || other.vertex === pointed.vertex;
  });
  for (const element of lit) element.setAttribute('data-pointed', '');
  return () => lit.forEach((element) => element.removeAttribute('data-pointed'));
}
