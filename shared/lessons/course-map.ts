// Ways through a course: from a claim to its pages, and from a lesson to the next.
import type { ClaimName } from './claims.ts';
import type { LessonInfo, PagePlace } from './lesson.ts';

export interface ClaimPages {
  /** Its first page on the main path, or failing that in a side trip. */
  start: PagePlace | null;
  /** Where a side trip proves it. The main path then takes it on trust. */
  proof: PagePlace | null;
  /** Of the pages that `start` is the first of. */
  read: number;
  count: number;
  isProofRead: boolean;
}

/** Without the user's own lessons, or those of earlier releases. */
export function courseOf(lessons: LessonInfo[]): LessonInfo[] {
  return lessons.filter(({ isOwn, retired }) => !isOwn && !retired);
}

export function hasMap(lessons: LessonInfo[]): boolean {
  return courseOf(lessons).some(({ outline }) => outline.some(({ claim }) => claim !== null));
}

export function pagesOf(lessons: LessonInfo[], name: ClaimName): ClaimPages {
  const pagesIn = (isAside: boolean): { place: PagePlace; isRead: boolean }[] =>
    courseOf(lessons)
      .filter((lesson) => lesson.isAside === isAside)
      .flatMap(({ id, outline, progress }) =>
        outline.flatMap(({ claim }, page) =>
          claim === name ? { place: { id, page }, isRead: progress.finished.includes(page) } : [],
        ),
      );
  const [main, aside] = [pagesIn(false), pagesIn(true)];
  const pages = main.length > 0 ? main : aside;
  return {
    start: pages.at(0)?.place ?? null,
    proof: aside.at(0)?.place ?? null,
    read: pages.filter(({ isRead }) => isRead).length,
    count: pages.length,
    isProofRead: aside.length > 0 && aside.every(({ isRead }) => isRead),
  };
}

/** Along the main path. Null at its end, and off it. */
export function lessonAfter(lessons: LessonInfo[], id: string): LessonInfo | null {
  const path = courseOf(lessons).filter(({ isAside }) => !isAside);
  const index = path.findIndex((lesson) => lesson.id === id);
  return index < 0 ? null : (path.at(index + 1) ?? null);
}
