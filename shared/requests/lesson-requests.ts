import { z } from 'zod';
import { answerSchema, questionKeySchema } from '../lessons/answers.ts';
import { type Attempt, scribbleSchema } from '../lessons/attempt.ts';
import { type Draft, type Lesson, type LessonInfo, MOST_LESSON_LENGTH } from '../lessons/lesson.ts';
import { answers } from './route.ts';
import { indexSchema, lessonProgressSchema } from '../run/schemas.ts';
import type { Snapshot } from '../sessions/snapshot.ts';

const id = z.string().max(500);
const question = { id, version: z.string().max(100), question: questionKeySchema };

/** The requests for reading and writing lessons. */
export const LESSON_REQUESTS = {
  lessons: answers<LessonInfo[]>()({}),
  lesson: answers<Lesson>()({ id: z.string() }),
  lessonFile: answers<Lesson>()({ ticket: z.string() }),
  lessonProgress: answers<null>()({ id: z.string().max(500), progress: lessonProgressSchema }),
  attempt: answers<Attempt>()({ id }),
  /** Only the first answer to a question is kept. */
  recordAnswer: answers<null>()({ ...question, answer: answerSchema }),
  recordScribble: answers<null>()({ ...question, scribble: scribbleSchema }),

  /** The session's moment becomes a page at the end of a lesson, or the first of a new one. */
  addLessonPage: answers<Draft>()({ id: id.optional(), tick: indexSchema }),
  lessonDraft: answers<Draft>()({ id }),
  writeLesson: answers<Draft>()({
    id,
    source: z.string().max(MOST_LESSON_LENGTH, 'That is more than a lesson can hold.'),
    /** The text that was edited. If the lesson has another by now, that is kept as a second lesson. */
    base: z.string().optional(),
  }),
  /** If `to` is null, the page is removed. */
  moveLessonPage: answers<Draft>()({ id, from: indexSchema, to: indexSchema.nullable() }),
  saveLesson: answers<Snapshot>()({ id, chooseName: z.boolean().optional() }),
  removeLesson: answers<null>()({ id }),
};
