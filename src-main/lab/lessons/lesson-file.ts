import { analyse } from 'chardet';
import { readFileSync, statSync } from 'node:fs';
import { LabError } from '../../../shared/basics/errors.ts';
import { MOST_LESSON_LENGTH } from '../../../shared/lessons/lesson.ts';
import { decode, findEncoding } from '../../formats/decode.ts';
import { explained } from '../failures.ts';
import type { Source } from '../paths.ts';
import { buildLesson, type BuiltLesson } from './build.ts';
import { readScript } from './script.ts';

const MOST_BYTES_A_CHARACTER = 4;
const EAST_ASIAN = ['GB18030', 'Big5', 'Shift_JIS', 'EUC-JP', 'EUC-KR'];

export interface LessonText {
  source: string;
  /** A sentence for the user, if the encoding was guessed. */
  caution: string | null;
}

/**
 * In prose, a character's second byte may look like ASCII, and directives may outnumber the words.
 * So only the other characters are judged, repeated until they are enough for a verdict.
 */
function eastAsianEncoding(bytes: Buffer): string | undefined {
  const words = bytes.toString('latin1').match(/(?:[\x80-\xff].?)+/g) ?? [];
  const sample = `${words.join(' ')} `.repeat(Math.ceil(1000 / (words.length + 1)));
  const [best] = analyse(Buffer.from(sample, 'latin1'));
  return best && best.confidence > 50 && EAST_ASIAN.includes(best.name) ? best.name : undefined;
}

/** Without `chosen`, the encoding is found as a table's is. */
export function readLessonText({ path, name }: Source, chosen?: string): LessonText {
  const tooLong = new LabError(`A lesson has at most ${MOST_LESSON_LENGTH} characters.`);
  if (statSync(path).size > MOST_BYTES_A_CHARACTER * MOST_LESSON_LENGTH) throw tooLong;
  const bytes = readFileSync(path);
  const doubts: string[] = [];
  const found = chosen ?? findEncoding(bytes, doubts);
  const isGuess = doubts.length > 0;
  const encoding = (isGuess && eastAsianEncoding(bytes)) || found;
  const source = decode(bytes, encoding, []);
  if (source.length > MOST_LESSON_LENGTH) throw tooLong;
  const caution = `${name} is not UTF-8, so it was read as ${encoding}. If its text looks wrong, save it as UTF-8.`;
  return { source, caution: isGuess ? caution : null };
}

/** A refusal names the file. */
export function buildLessonFile(file: Source, encoding?: string): BuiltLesson & LessonText {
  try {
    const read = readLessonText(file, encoding);
    return { ...read, ...buildLesson(`own: ${readScript(read.source).title}`, read.source, true) };
  } catch (error) {
    throw error instanceof LabError
      ? new LabError(`${file.name}: ${error.message}`)
      : explained(error, `read ${file.name}`);
  }
}
