import type { Verdict } from './answers.ts';
import type { Inline, Prediction } from './lesson.ts';

export const MOST_ANSWER_FILE_BYTES = 1_000_000;

/** A file that was handed in. Its text is null if it could not be read. */
export interface AnswerText {
  name: string;
  text: string | null;
}

export interface StudentMarks {
  student: string;
  file: string;
  score: number;
  /** In the order of the questions. `answer` is null where none was given. */
  answers: { answer: string | null; verdict: Verdict | null }[];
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
  answered: number;
  right: number;
  commonestWrong: { answer: string; count: number } | null;
  texts: { student: string; text: string }[];
}

export interface Marks {
  lesson: { title: string; version: string };
  outOf: number;
  students: StudentMarks[];
  questions: QuestionMarks[];
  skipped: { file: string; reason: string }[];
  /** For a gradebook. */
  csv: string;
}

/** The marks for one lesson, and every lesson in the lab that the same files have answers to. */
export interface FolderMarks extends Marks {
  /** `handedAt` is null unless the lesson has changed since it was handed out. */
  lessons: { title: string; version: string; handedAt: number | null }[];
}
