import { readFileSync } from 'node:fs';
import { z } from 'zod';
import type { AnswerText, FolderMarks } from '../../../shared/marks.ts';
import { LabError } from '../../../shared/errors.ts';
import type { Lesson } from '../../../shared/lesson.ts';
import { quoted } from '../../../shared/words.ts';
import { buildLesson } from '../lessons/build.ts';
import type { Course } from '../lessons/course.ts';
import { parseAnswers } from './answer-files.ts';
import { markAnswers } from './marks.ts';

const uploadSchema = z.array(z.object({ name: z.string(), text: z.string().nullable() }));

interface Candidate {
  lesson: Lesson;
  handedAt: number | null;
}

/** The lessons that the files are for, as they are now or as they were handed out. The best fit is first. */
function lessonsFor(course: Course, files: AnswerText[]): Candidate[] {
  const named = files.flatMap(({ text }) => parseAnswers(text)?.lesson ?? []);
  if (named.length === 0) throw new LabError('None of those is a file of answers.');

  const byVersion = new Map<string, Candidate>();
  for (const { id, title } of course.list()) {
    if (!named.some((one) => one.title === title)) continue;
    const lesson = course.open(id);
    byVersion.set(lesson.version, { lesson, handedAt: null });
  }
  for (const version of new Set(named.map((one) => one.version))) {
    const earlier = byVersion.has(version) ? undefined : course.store.handedOut(version);
    if (!earlier) continue;
    const { lesson } = buildLesson('', earlier.source, true);
    byVersion.set(lesson.version, { lesson, handedAt: earlier.handedAt });
  }
  if (byVersion.size === 0)
    throw new LabError(
      `Those answers are for ${quoted(named[0].title)}. Open that lesson’s file first.`,
    );

  const countFor = ({ lesson }: Candidate): number =>
    named.filter(({ version }) => version === lesson.version).length;
  const [best, ...others] = [...byVersion.values()].sort(
    (left, right) => countFor(right) - countFor(left),
  );
  return [best, ...others.filter((other) => countFor(other) > 0)];
}

export function markUpload(course: Course, path: string, version: string | undefined): FolderMarks {
  const files = uploadSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
  const candidates = lessonsFor(course, files);
  const chosen = candidates.find(({ lesson }) => lesson.version === version) ?? candidates[0];
  return {
    ...markAnswers(chosen.lesson, files),
    lessons: candidates.map(({ lesson, handedAt }) => ({
      title: lesson.title,
      version: lesson.version,
      handedAt,
    })),
  };
}
