import { z } from 'zod';
import type { Ticket } from '../sessions/files.ts';
import { changeSchema, type FolderMarks } from '../lessons/marks.ts';
import { answers } from './route.ts';

export const MARKING_REQUESTS = {
  /**
   * The ticket is for an upload of `UploadedFile[]` as JSON. With no version, the files say which
   * lesson. A change is kept, and the marks are those after it.
   */
  markAnswers: answers<FolderMarks>()({
    ticket: z.string(),
    version: z.string().optional(),
    change: changeSchema.optional(),
  }),
  /** The answers that the lab was started on. They are given out once. */
  waitingAnswers: answers<Ticket | null>()({}),
};
