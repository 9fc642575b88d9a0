import { TEXT_LIMITS } from '../../../shared/basics/limits.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { refuse } from '../../formats/builder.ts';
import { parseOwnJson } from '../../formats/json/own.ts';

/** A string is passed over whole, since a label may hold any of the rest. */
const MARKS = /"(?:[^"\\\n]|\\.)*"?|[[\]{}\n]|\p{Zs}/gu;

/** The instance in a fenced block that opens on this line. A mistake gets its line in the lesson. */
export function instanceInBlock(json: string, firstLine: number): Instance {
  let [line, depth] = [firstLine, 0];
  const plain = json.replace(MARKS, (mark) => {
    if (mark === '\n') line++;
    else if (mark === '[' || mark === '{') depth++;
    else if (mark === ']' || mark === '}') depth = Math.max(0, depth - 1);
    if (depth > TEXT_LIMITS.nesting)
      throw refuse(line, `this instance is nested more than ${TEXT_LIMITS.nesting} deep.`);
    // Text from a word processor or a web page is indented with no-break spaces.
    return /^\p{Zs}/u.test(mark) ? ' ' : mark;
  });
  return parseOwnJson('\n'.repeat(firstLine - 1) + plain);
}
