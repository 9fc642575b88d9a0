import { readFileSync } from 'node:fs';
import { z } from 'zod';
import type { AnswerText, Marks } from '../../../shared/answers.ts';
import { LabError } from '../../../shared/errors.ts';
import type { Lesson } from '../../../shared/lesson.ts';
import { quoted } from '../../../shared/words.ts';
import type { Course } from '../lessons/course.ts';
import { parseAnswers } from './answer-files.ts';
import { markAnswers } from './marks.ts';

const uploadSchema = z.array(z.object({ name: z.string(), text: z.string().nullable() }));

/** The lesson in the lab that most of the files are for. */
function lessonFor(course: Course, files: AnswerText[]): Lesson {
  const named = files.flatMap(({ text }) => parseAnswers(text)?.lesson ?? []);
  if (named.length === 0) throw new LabError('None of those is a file of answers.');
  const lessons = course
    .list()
    .filter(({ title }) => named.some((one) => one.title === title))
    .map(({ id }) => course.open(id));
  if (lessons.length === 0)
    throw new LabError(
      `Those answers are for ${quoted(named[0].title)}. Open that lesson’s file first.`,
    );
  const countFor = (lesson: Lesson): number =>
    named.filter(({ version }) => version === lesson.version).length;
  return lessons.reduce((best, lesson) => (countFor(lesson) > countFor(best) ? lesson : best));
}

export function markUpload(course: Course, path: string, id: string | undefined): Marks {
  const files = uploadSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  return markAnswers(id === undefined ? lessonFor(course, files) : course.open(id), files);
}
