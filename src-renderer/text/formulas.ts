import { FORMULA } from '../../shared/basics/dollars.ts';
import { TEXT_LIMITS } from '../../shared/basics/limits.ts';
import { checkTex } from '../../shared/terms/tex-limits.ts';

export interface Passage {
  kind: 'text' | 'inline' | 'display';
  text: string;
}

function isTex(tex: string, displayMode: boolean): boolean {
  // KaTeX asks for trust before a link, an image or an attribute.
  let addsMarkup = false;
  const trust = (): boolean => !(addsMarkup = true);
  try {
    checkTex(tex, { displayMode, strict: 'ignore', trust });
    return !addsMarkup;
  } catch {
    return false;
  }
}

/** Cuts a text at its $formulas$. Whatever cannot be typeset stays as it was typed. */
export function splitAtFormulas(text: string): Passage[] {
  // The lab writes no note so long, but a session may come from anyone.
  if (text.length > TEXT_LIMITS.formulaLength) return [{ kind: 'text', text }];
  const passages: Passage[] = [];
  let end = 0;
  for (const { 0: found, 1: display, 2: inline, index } of text.matchAll(FORMULA)) {
    if (!isTex(display ?? inline, !inline)) continue;
    passages.push(
      { kind: 'text', text: text.slice(end, index) },
      inline ? { kind: 'inline', text: inline } : { kind: 'display', text: display },
    );
    end = index + found.length;
  }
  return [...passages, { kind: 'text', text: text.slice(end) }];
}

/** For a screen reader: "$\alpha_i$" becomes "alpha i". */
export function spoken(text: string): string {
  return splitAtFormulas(text)
    .map(({ kind, text }) => (kind === 'text' ? text : text.replace(/[\\{}_\s]+/g, ' ').trim()))
    .join('');
}
