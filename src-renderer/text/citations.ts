import { range } from '../../shared/basics/arrays.ts';
import { byText } from './by-text.ts';
import { EQUATIONS } from './equations.ts';
import { LOG_CONCAVE } from './glossary.ts';
import { RESULTS } from './results.ts';

/** By name, as in "(16)" and "Lemma 6.4". The numbering is that of arXiv version 1. */
export const STATEMENTS = new Map(
  Object.entries({ ...EQUATIONS, ...RESULTS, 'Log-concave': LOG_CONCAVE }),
);

/** A stretch of text, and the name of what it cites if it is a citation. */
export interface Stretch {
  text: string;
  cites?: string;
}

const KIND = 'Lemma|Theorem|Definition|Fact|Proposition|Remark|Corollary';
const NUMBER = String.raw`\d+(?:\.\d+)?`;
const CITATION = new RegExp(
  [
    String.raw`\b(?:${KIND})\s${NUMBER}`,
    // Each number of "Lemmas 6.2 and 6.5".
    String.raw`(?<=\b(?<several>${KIND})s\s(?:${NUMBER},\s)*(?:${NUMBER}(?:,?\s(?:and|or|to)\s|[–-]))?)${NUMBER}`,
    // "(16)", but not the argument in "f(1)" or "f′(1)".
    String.raw`(?<![\p{L}\p{N})\]'′_])\((?<equation>[1-9]\d?)\)(?![\p{L}\p{N}])`,
    '(?<word>[Ll]og-concav(?:e|ity))',
  ].join('|'),
  'gu',
);

const LEADS_TO_EQUATION =
  /\b(by|in|into|of|from|with|than|see|gives|equations?|formula|inequality|rule|bound|ratio)\s$/i;
/** Up to here, a number in brackets is more often an item of a list than an equation. */
const SHORT_LIST = 4;

/** Whether "(3)" numbers an item of the writer's own list. */
function isListMarker(number: number, before: string, after: string): boolean {
  if (!/^\s/.test(after) || LEADS_TO_EQUATION.test(before)) return false;
  const opensItem = /(^|\n)\s*$/.test(before) && /^\s+\p{Lu}/u.test(after);
  const continuesList = range(number - 1).every((index) => before.includes(`(${index + 1})`));
  return number <= SHORT_LIST || opensItem || continuesList;
}

function nameOf(found: string, groups: Partial<Record<string, string>> = {}): string {
  if (groups.word) return 'Log-concave';
  return groups.several ? `${groups.several} ${found}` : found.replace(/\s/, ' ');
}

/** The whole text, cut at each citation, whether or not the paper has such an item. */
export const splitAtCitations = byText((text): Stretch[] => {
  const stretches: Stretch[] = [];
  let end = 0;
  for (const { 0: found, index, groups } of text.matchAll(CITATION)) {
    const [before, after] = [text.slice(0, index), text.slice(index + found.length)];
    if (groups?.equation && isListMarker(Number(groups.equation), before, after)) continue;
    stretches.push({ text: before.slice(end) }, { text: found, cites: nameOf(found, groups) });
    end = index + found.length;
  }
  return [...stretches, { text: text.slice(end) }];
});
