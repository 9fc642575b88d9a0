import type { Parts } from '../handlers.ts';
import { packLessons } from './lesson-pack.ts';
import { webPage } from './web-page.ts';

export async function exportLessons(parts: Parts, ids: string[]): Promise<void> {
  const { course, quietJobs, saving, distFolder } = parts;
  const built = [...new Set(ids)].map((id) => course.finished(id));
  const pack = await packLessons(built, {
    couplings: (parameters) => quietJobs.run('couplings', parameters),
    theory: (input) => quietJobs.run('theory', input),
  });
  await saving.saveText(`${pack.title}.html`, webPage('lessons', pack, distFolder));
}
