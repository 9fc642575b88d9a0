import { LIMITS } from '../../../shared/basics/limits.ts';
import { tooMany } from '../builder.ts';
import {
  CLOSE_LIST,
  CLOSE_OBJECT,
  closingQuote,
  COLON,
  COMMA,
  OPEN_LIST,
  OPEN_OBJECT,
  QUOTE,
} from './scan.ts';

/** A text that is shorter than this is parsed in no time. */
const LONG = 6_000_000;

const POSITIVE = /\s*"?[0.]*[1-9]/y;

/**
 * Matches only the lab's own format. If "online" is a list of names, the file is a table, whose
 * names may repeat.
 */
const ARRIVALS = /"online"\s*:\s*\[\s*[{\]]/;

/** Refuses the lab's JSON if it is past a limit, without the seconds that parsing it would take. */
export function checkOwnSize(text: string): void {
  if (text.length < LONG) return;
  let [depth, latestText, offline, arrivals, edges] = [0, 0, 1, 0, 0];
  let [inOffline, inOnline, inWeights] = [false, false, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      latestText = at;
      at = closingQuote(text, at);
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      depth++;
      if (depth === 2) inOffline = text.startsWith('"offline"', latestText);
      if (depth === 2) inOnline = code === OPEN_LIST && text.startsWith('"online"', latestText);
      else if (depth === 4) inWeights = inOnline && text.startsWith('"weights"', latestText);
      else if (depth === 3 && inOnline && ++arrivals > LIMITS.verticesPerSide)
        throw tooMany('vertices on one side', LIMITS.verticesPerSide);
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === COMMA && depth === 2 && inOffline) {
      if (offline++ === LIMITS.verticesPerSide && ARRIVALS.test(text))
        throw tooMany('vertices on one side', LIMITS.verticesPerSide);
    } else if (code === COLON && depth === 4 && inWeights) {
      POSITIVE.lastIndex = at + 1;
      if (POSITIVE.test(text) && ++edges > LIMITS.edges) throw tooMany('edges', LIMITS.edges);
    }
  }
}
