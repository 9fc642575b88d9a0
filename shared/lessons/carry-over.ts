// Progress made in a retired lesson counts on the pages of today's course that took its pages' places.
import type { LessonProgress, PagePlace } from './lesson.ts';

/** A lesson of an earlier release, with the place that each of its pages has now. */
export interface Retired {
  id: string;
  successors: (PagePlace | null)[];
}

export const hasProgress = ({ page, finished }: LessonProgress): boolean =>
  page + finished.length > 0;

/** A page that several were merged into is read once any of them is. The reader's own place in the lesson stands. */
export function withCarriedProgress(
  id: string,
  own: LessonProgress,
  retired: Retired[],
  progressIn: (lesson: Retired) => LessonProgress,
): LessonProgress {
  const finished = new Set(own.finished);
  const places = hasProgress(own) ? [own.page] : [];
  for (const lesson of retired) {
    if (!lesson.successors.some((place) => place?.id === id)) continue;
    const here = (page: number): number[] => {
      const place = lesson.successors.at(page);
      return place?.id === id ? [place.page] : [];
    };
    const earlier = progressIn(lesson);
    for (const page of earlier.finished.flatMap(here)) finished.add(page);
    if (hasProgress(earlier)) places.push(...here(earlier.page));
  }
  return { page: places.at(0) ?? 0, finished: [...finished] };
}
