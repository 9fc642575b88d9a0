import { z } from 'zod';
import { answerSchema, questionKeySchema } from './answers.ts';
import { questionPrintSchema } from './question-prints.ts';

export const MOST_NAME_LENGTH = 200;

/** What a student hands in. It holds no marks. Files of the first release have no optional field. */
export const answerFileSchema = z.object({
  ocsLabAnswers: z.literal(1),
  student: z.string().trim().min(1).max(MOST_NAME_LENGTH),
  /** As the student typed it. Empty if they gave none. */
  id: z.string().trim().max(MOST_NAME_LENGTH).optional(),
  savedAt: z.iso.datetime().optional(),
  lesson: z.object({
    title: z.string(),
    /** If the lesson varies, this and the prints are those of the student's set. */
    version: z.string(),
    set: z.int().min(0).optional(),
    prints: z.array(questionPrintSchema).max(1000).optional(),
  }),
  answers: z.record(questionKeySchema, answerSchema),
  /** The essays among the answers that were still being written. A later file may have other words. */
  unfinished: z.array(questionKeySchema).optional(),
});
export type AnswerFile = z.infer<typeof answerFileSchema>;

/** A name or an id, as it is compared: case, spacing and the forms of letters do not count. */
export function comparable(text: string): string {
  return text.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
}

const COPIED = /OCS-LAB-ANSWERS\s*\[([\w\s+/=]*)\]/g;

/** For pasting into a course site, whose editor may curl quotes and break lines. Base64 survives both. */
export function answersAsText(file: AnswerFile): string {
  const bytes = new TextEncoder().encode(JSON.stringify(file));
  const code = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `OCS-LAB-ANSWERS [${code.replace(/.{60}/g, '$& ')}]`;
}

/** The JSON of each set of answers that was pasted into a text. Null for one that is damaged. */
export function answersInText(text: string): (string | null)[] {
  return [...text.matchAll(COPIED)].map(([, code]) => {
    try {
      const bytes = Uint8Array.from(atob(code.replace(/\s/g, '')), (byte) => byte.charCodeAt(0));
      return new TextDecoder().decode(bytes);
    } catch {
      return null;
    }
  });
}
