import { readFileSync } from 'node:fs';
import { z } from 'zod';
import type { AnswerText, FolderMarks } from '../../../shared/answers.ts';
import { LabError } from '../../../shared/errors.ts';
import type { Lesson } from '../../../shared/lesson.ts';
import { quoted } from '../../../shared/words.ts';
import type { Course } from '../lessons/course.ts';
import { parseAnswers } from './answer-files.ts';
import { markAnswers } from './marks.ts';

const uploadSchema = z.array(z.object({ name: z.string(), text: z.string().nullable() }));

/** The lessons in the lab that the files are for. The one that most of them fit is first. */
function lessonsFor(course: Course, files: AnswerText[]): Lesson[] {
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
  return lessons.sort((left, right) => countFor(right) - countFor(left));
}

export function markUpload(course: Course, path: string, chosen: string | undefined): FolderMarks {
  const files = uploadSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  const lessons = lessonsFor(course, files);
  const lesson = chosen === undefined ? lessons[0] : course.open(chosen);
  return {
    ...markAnswers(lesson, files),
    id: lesson.id,
    lessons: lessons.map(({ id, title }) => ({ id, title })),
  };
}
