import type { BuiltLesson } from '../lab/lessons/build.ts';
import { buildLessonFile } from '../lab/lessons/lesson-file.ts';
import { notice } from './output.ts';

export function lessonInFile(path: string, encoding: string | undefined): BuiltLesson {
  const { caution, ...built } = buildLessonFile({ path, name: path }, encoding);
  if (caution) notice(`${caution} Or name its encoding with --encoding.`);
  return built;
}
