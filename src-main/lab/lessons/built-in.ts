// The lessons that come with the lab: today's course, and those of earlier releases in released/.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Retired } from '../../../shared/lessons/carry-over.ts';
import type { PagePlace } from '../../../shared/lessons/lesson.ts';
import { RENAMED_PAGES } from './renamed-pages.ts';
import { readScript } from './script.ts';

/** The text of each lesson of the course, by id and in order. */
export function builtInSources(folder: string): Map<string, string> {
  const names = readdirSync(folder).filter((name) => /^\d.*\.md$/.test(name));
  return new Map(
    names
      .sort((left, right) => parseInt(left) - parseInt(right))
      .map((name) => [name.slice(0, -3), readFileSync(join(folder, name), 'utf8')]),
  );
}

/** They are never edited, so that answers given to them are marked as they always were. */
export function retiredSources(folder: string): Map<string, string> {
  return builtInSources(join(folder, 'released'));
}

const titlesIn = (source: string): string[] => readScript(source).pages.map(({ title }) => title);

export function retiredLessons(folder: string, renamed = RENAMED_PAGES): Retired[] {
  const pages = [...builtInSources(folder)].flatMap(([id, source]) =>
    titlesIn(source).map((title, page) => ({ id, title, page })),
  );
  const successorOf = (retired: string, was: string): PagePlace | null => {
    const [lesson, title] = renamed[retired]?.[was] ?? [null, was];
    const found = pages.find((page) => page.title === title && page.id === (lesson ?? page.id));
    return found ? { id: found.id, page: found.page } : null;
  };
  return [...retiredSources(folder)].map(([id, source]) => ({
    id,
    successors: titlesIn(source).map((title) => successorOf(id, title)),
  }));
}
