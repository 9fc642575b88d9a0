import MarkdownIt from 'markdown-it';
import {
  type AnswerFile,
  answerFileSchema,
  answersInText,
} from '../../../shared/lessons/answer-file.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { MARKING_LIMITS } from '../../../shared/basics/limits.ts';
import { decode } from '../../formats/decode.ts';
import { strayKind } from './strays.ts';

/** A set of answers, or why a file has none. */
export type Content = { answers: AnswerFile } | { reason: string };

const { unescapeAll } = new MarkdownIt().utils;

function parseAnswers(text: string): AnswerFile | undefined {
  try {
    return answerFileSchema.safeParse(JSON.parse(text)).data;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function textOf(bytes: Buffer): string {
  try {
    return decode(bytes, undefined, []);
  } catch (error) {
    if (error instanceof LabError) return '';
    throw error;
  }
}

/** A course site keeps pasted text as HTML, a mail quotes it, and either may add invisible breaks. */
function pastedIn(text: string): Content[] {
  const plain = unescapeAll(text.replace(/<\/?[a-z][^<>]*>/gi, '')).replace(/\p{Cf}|^>+/gmu, '');
  return plain
    .split(/(?=OCS-LAB-ANSWERS)/)
    .filter((part) => part.startsWith('OCS-LAB-ANSWERS'))
    .map((part) => {
      const answers = parseAnswers(answersInText(part).at(0) ?? '');
      return answers ? { answers } : { reason: 'Its pasted answers are damaged or cut short.' };
    });
}

/** What a file holds. Of a file that is too large for answers, `bytes` may be only the start. */
export function contentsOf(name: string, bytes: Buffer, size: number): Content[] {
  const isSmall = size <= MARKING_LIMITS.answerFileBytes;
  const text = isSmall ? textOf(bytes) : '';
  const answers = parseAnswers(text);
  if (answers) return [{ answers }];
  const pasted = text.includes('ocsLabContent') ? [] : pastedIn(text);
  if (pasted.length > 0) return pasted;

  const kind = strayKind(name, bytes);
  if (kind) return [{ reason: `It is ${kind}, not a file of answers.` }];
  if (size === 0) return [{ reason: 'It is empty.' }];
  const limit = `${MARKING_LIMITS.answerFileBytes / 1e6} MB`;
  if (!isSmall) return [{ reason: `It is too large to be a file of answers: over ${limit}.` }];
  return [{ reason: 'It is damaged, or is not a file of answers.' }];
}
