import { z } from 'zod';
import { questionKeySchema, type Verdict } from './answers.ts';
import type { Inline, Prediction } from './lesson.ts';
import { questionPrintSchema } from './question-prints.ts';

/** Whether a text looks like a file of answers, or has some pasted into it. UTF-16 leaves zeros. */
export function mentionsAnswers(text: string): boolean {
  return /"ocsLabAnswers"|OCS-LAB-ANSWERS/.test(text.replaceAll('\0', ''));
}

/** A file that the window hands in: its text, or the ticket of its upload. With neither, it could not be read. */
export const uploadedFileSchema = z.object({
  name: z.string(),
  text: z.string().nullish(),
  ticket: z.string().optional(),
  /** Of the whole file. Only the start of a large one is uploaded. */
  size: z.number().optional(),
  time: z.number().optional(),
});
export type UploadedFile = z.infer<typeof uploadedFileSchema>;

const markSchema = z.number().min(0);

/** What a lecturer can decide. A `file` is named as in the marks on show. */
export const changeSchema = z.discriminatedUnion('kind', [
  /** A null mark takes the lecturer's back. */
  z.object({
    kind: z.literal('score'),
    file: z.string(),
    question: questionKeySchema,
    mark: markSchema.nullable(),
  }),
  z.object({ kind: z.literal('worth'), question: questionKeySchema, worth: markSchema }),
  z.object({ kind: z.literal('file'), file: z.string() }),
  z.object({ kind: z.literal('row'), file: z.string(), isOwn: z.boolean() }),
  z.object({ kind: z.literal('reworded'), isSo: z.boolean() }),
]);
export type Change = z.infer<typeof changeSchema>;

const askedSchema = z.object({ version: z.string(), print: questionPrintSchema });

/** A change as it is kept: in terms that outlast the files' paths and the lesson's wording. */
export const decisionSchema = z.discriminatedUnion('kind', [
  askedSchema.extend({
    kind: z.literal('score'),
    student: z.string(),
    id: z.string(),
    file: z.string(),
    /** A digest of the answer that was scored. */
    answer: z.string(),
    mark: markSchema.nullable(),
  }),
  askedSchema.extend({ kind: z.literal('worth'), worth: markSchema }),
  z.object({ kind: z.literal('file'), chosen: z.string(), among: z.array(z.string()) }),
  z.object({ kind: z.literal('row'), paper: z.string(), isOwn: z.boolean() }),
  z.object({ kind: z.literal('reworded'), from: z.string(), to: z.string(), isSo: z.boolean() }),
]);
export type Decision = z.infer<typeof decisionSchema>;

/** Something about a student's row that the lecturer should look at. */
export interface Flag {
  kind: 'conflict' | 'merged' | 'namesake' | 'identity' | 'set' | 'question' | 'score';
  text: string;
}

export interface AnswerMarks {
  /** Null where none was given. */
  answer: string | null;
  verdict: Verdict | null;
  /** What counts: the lecturer's mark, or else 1 or 0 by the verdict. */
  mark: number | null;
  isByLecturer: boolean;
  /** To the question as this student was asked it. */
  rightAnswer: string | null;
}

export interface StudentMarks {
  student: string;
  /** Empty if they gave none. */
  id: string;
  file: string;
  /** For the questions that the lab checks. `total` adds the essays. */
  score: number;
  total: number;
  set: number | null;
  /** In the order of the questions. */
  answers: AnswerMarks[];
  flags: Flag[];
  /** All of this student's, with `file` among them. */
  files: { file: string; savedAt: string | null; answered: number; right: number }[];
  /** Whether the lecturer gave the file a row of its own. */
  isSetApart: boolean;
}

export interface QuestionMarks {
  key: string;
  page: string;
  /** In plain text, and as it is typeset. */
  question: string;
  wording: Inline[];
  kind: Prediction['kind'];
  /** Null for free text. */
  rightAnswer: string | null;
  worth: number;
  answered: number;
  right: number;
  commonestWrong: { answer: string; count: number } | null;
  texts: { student: string; text: string }[];
}

export interface Skipped {
  file: string;
  reason: string;
  /** Set if another file of the same student counts. */
  isSuperseded?: true;
}

export interface Marks {
  lesson: { title: string; version: string };
  outOf: number;
  /** With each essay that has been scored for anyone. */
  totalOutOf: number;
  students: StudentMarks[];
  questions: QuestionMarks[];
  skipped: Skipped[];
  /** Those who handed something in, and have no row. */
  missing: string[];
  /** About the whole table. */
  notes: string[];
  /** The files of versions that nothing is known of, and whether they are marked as merely reworded. */
  unknownVersions: { files: number; areMarked: boolean };
  /** For a gradebook. */
  csv: string;
}

/** The marks for one lesson, and every lesson in the lab that the same files have answers to. */
export interface FolderMarks extends Marks {
  /** `handedAt` is null unless the lesson has changed since it was handed out. */
  lessons: { title: string; version: string; handedAt: number | null }[];
}
