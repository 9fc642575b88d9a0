import type { HAND_OUT_REQUESTS } from '../../shared/hand-out-requests.ts';
import { webPage } from './exports/web-page.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { packLessons } from './lessons/pack.ts';
import { prepareTables } from './lessons/prepare.ts';
import type { TableCache } from './studies/table-cache.ts';

async function exportLessons(parts: Parts, ids: string[]): Promise<void> {
  const { course, quietJobs, saving, distFolder } = parts;
  const built = [...new Set(ids)].map((id) => course.finished(id));
  for (const { lesson } of built)
    course.store.keepHandedOut(lesson.version, course.sourceOf(lesson.id));
  const pack = await packLessons(built, {
    couplings: (parameters) => quietJobs.run('couplings', parameters),
    theory: (input) => quietJobs.run('theory', input),
  });
  await saving.saveText(`${pack.title}.html`, webPage('lessons', pack, distFolder));
}

export function handOutHandlers(
  parts: Parts,
  tables: TableCache,
): Pick<Handlers, keyof typeof HAND_OUT_REQUESTS> {
  return {
    exportLessons: async ({ ids }) => {
      for (const id of ids) await prepareTables(parts.course.sourceOf(id), tables);
      await exportLessons(parts, ids);
      return parts.snapshot();
    },
  };
}
