import { z } from 'zod';
import type { FolderMarks } from './marks.ts';
import { answers } from './route.ts';

export const MARKING_REQUESTS = {
  /** The ticket is for an upload of `AnswerText[]` as JSON. With no version, the files say which lesson. */
  markAnswers: answers<FolderMarks>()({ ticket: z.string(), version: z.string().optional() }),
};
