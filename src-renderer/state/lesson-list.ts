import type { LessonInfo } from '../../shared/lessons/lesson.ts';
import { ask } from '../host/ask.ts';
import { course } from './course.svelte.ts';

/** The lessons to print or hand out. A retired one is offered only while it is open. */
export async function offeredLessons(): Promise<LessonInfo[] | null> {
  const lessons = await ask('lessons', {});
  const open = course.isOpen ? course.place.lesson.id : null;
  return lessons && lessons.filter(({ id, retired }) => !retired || id === open);
}
