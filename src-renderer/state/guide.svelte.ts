import { courseOf, hasMap, lessonAfter, pagesOf } from '../../shared/lessons/course-map.ts';
import type { LessonInfo, PagePlace } from '../../shared/lessons/lesson.ts';
import type { Spot } from '../../shared/lessons/reading.ts';
import { ask } from '../host/ask.ts';
import { course } from './course.svelte.ts';

export interface Way {
  label: string;
  /** The title of what it leads to. */
  title?: string;
  take: () => unknown;
}

/** Leads from lesson to lesson: along the main path, into a side trip and back, and to the map. */
class Guide {
  lessons = $state.raw<LessonInfo[]>([]);
  /** Where the reader left the main path. */
  #left = $state.raw<(PagePlace & Spot) | null>(null);

  async refresh(): Promise<void> {
    this.lessons = (await ask('lessons', {})) ?? this.lessons;
  }

  /** With no place in it, the lesson opens where the reader left off. */
  async visit({ id, page, beat = 0 }: { id: string } & Partial<Spot>): Promise<void> {
    const lesson = await ask('lesson', { id });
    const from = course.isOpen ? course.place : null;
    if (!from?.lesson.isAside)
      this.#left = from && { id: from.lesson.id, page: from.page, beat: from.beat };
    await course.open(lesson, page === undefined ? undefined : { page, beat });
  }

  /** Out of the side trip that is open. After a restart it leads to the lesson that states its claim. */
  get wayBack(): Way | null {
    const { isAside, outline } = course.place.lesson;
    if (!isAside) return null;
    const stated = outline.flatMap(({ claim }) => {
      const pages = claim && pagesOf(this.lessons, claim);
      return pages?.start && pages.start.id !== pages.proof?.id ? { id: pages.start.id } : [];
    });
    const place = this.#left ?? stated.at(0);
    if (!place) return null;
    const title = this.lessons.find(({ id }) => id === place.id)?.title;
    return { label: 'Back to the main path', title, take: () => this.visit(place) };
  }

  /** From the end of the lesson that is open. */
  get wayOn(): Way {
    const { id } = course.place.lesson;
    const next = lessonAfter(this.lessons, id);
    if (next) {
      const take = (): unknown => this.visit({ id: next.id, page: 0 });
      return { label: 'Next lesson', title: next.title, take };
    }
    const isOfCourse = courseOf(this.lessons).some((one) => one.id === id);
    if (!isOfCourse || !hasMap(this.lessons))
      return { label: 'Finish', take: () => course.close() };
    return this.wayBack ?? { label: 'To the map', take: () => (course.showsMap = true) };
  }

  /** One stop on, and past a lesson's last, out of it. */
  readonly goOn = (): void => course.turn(1, () => this.wayOn.take());
}

export const guide = new Guide();
