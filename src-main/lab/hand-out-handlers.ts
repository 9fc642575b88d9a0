import { LabError, messageOf } from '../../shared/basics/errors.ts';
import type { HAND_OUT_REQUESTS, HandOutCheck } from '../../shared/requests/hand-out-requests.ts';
import { webPage } from './exports/web-page.ts';
import { explained } from './failures.ts';
import { aboutSets } from './hand-outs/about-sets.ts';
import { changesSince, lastHandOutOf } from './hand-outs/changes.ts';
import { leaveReminders } from './hand-outs/reminders.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { packLessons } from './lessons/pack.ts';
import { prepareTables } from './lessons/prepare.ts';
import { variationOf } from './lessons/sets.ts';
import type { TableCache } from './studies/table-cache.ts';

async function check({ course }: Parts, id: string, tables: TableCache): Promise<HandOutCheck> {
  await prepareTables(course.sourceOf(id), tables);
  try {
    const { lesson, text } = course.finished(id);
    const last = lastHandOutOf(lesson, course.store.handedOutAll());
    if (last) await prepareTables(last.source, tables);
    return {
      id,
      title: lesson.title,
      fault: null,
      changes: changesSince(last, lesson),
      aboutSets: aboutSets(lesson.title, variationOf(id, text, false)),
    };
  } catch (error) {
    if (!(error instanceof LabError)) throw error;
    return { id, title: course.open(id).title, fault: error.message, changes: [], aboutSets: [] };
  }
}

async function exportLessons(parts: Parts, ids: string[]): Promise<void> {
  const { course, quietJobs, saving, notify, distFolder } = parts;
  const built = [...new Set(ids)].map((id) => course.finished(id));
  const pack = await packLessons(
    built,
    {
      couplings: (parameters) => quietJobs.run('couplings', parameters),
      theory: (input) => quietJobs.run('theory', input),
    },
    course.retired,
  );
  const page = webPage('lessons', pack, distFolder);
  if (!(await saving.deliverText(`${pack.title}.html`, page))) return;
  const handOuts = built.map(({ lesson, text }) => ({ version: lesson.version, source: text }));
  try {
    course.store.keepHandedOut(...handOuts);
  } catch (error) {
    // The page is written by now, so a full disk does not undo the export.
    leaveReminders(parts.workspace.folder.home, handOuts);
    notify(
      'error',
      `${messageOf(explained(error, 'record this hand-out'))} The lab will try again. To be sure of marking its answers, save the lesson’s file as it is now.`,
    );
  }
}

export function handOutHandlers(
  parts: Parts,
  tables: TableCache,
): Pick<Handlers, keyof typeof HAND_OUT_REQUESTS> {
  return {
    checkHandOut: async ({ ids }) => {
      const checks: HandOutCheck[] = [];
      for (const id of new Set(ids)) checks.push(await check(parts, id, tables));
      return checks;
    },
    exportLessons: async ({ ids }) => {
      for (const id of ids) await prepareTables(parts.course.sourceOf(id), tables);
      await exportLessons(parts, ids);
      return parts.snapshot();
    },
  };
}
