import { type Term, TERM_NAMES, TERMS } from '../../../shared/terms/terms.ts';
import { type FocusedFrame, oneOf, vertexNamed, wordsOf } from './focused-frame.ts';

/** "share a", or "share" for the vertex in focus, or "share *" for every vertex. */
export function termIn(words: string, at: FocusedFrame): Term {
  const [word, label] = wordsOf(words);
  const name = oneOf(TERM_NAMES, word, 'a term');
  if (!['vertex', 'lane'].includes(TERMS[name]) || label === '*') return { name };
  return { name, vertex: label === undefined ? at.focus : vertexNamed(at.reader, label) };
}
