import { LabError } from '../../shared/errors.ts';
import type { LESSON_REQUESTS } from '../../shared/lesson-requests.ts';
import { clampPosition, positionAt } from '../../shared/position.ts';
import { webPage } from './exports/web-page.ts';
import { asReply } from './failures.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { markUpload } from './marking/upload.ts';
import { readLessonText } from './lessons/build.ts';
import { faultIn } from './lessons/own-lessons.ts';
import { packLessons } from './lessons/pack.ts';
import { type SessionPosition, withPageAdded, withPageMoved } from './lessons/pages.ts';
import { checkFitsLesson, settingsIn } from './lessons/script-state.ts';
import type { TableCache } from './studies/table-cache.ts';

const NEW_LESSON = '# My lesson\n';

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

export function lessonHandlers(
  parts: Parts,
  tables: TableCache,
): Pick<Handlers, keyof typeof LESSON_REQUESTS> {
  const { course, workspace, tickets, saving, snapshot } = parts;
  const { own, store } = course;

  const sessionAt = (tick: number): SessionPosition => {
    const { run, document } = workspace.current.file;
    const { settings, counts, steps } = run.header();
    checkFitsLesson(counts);
    const position = clampPosition(positionAt(tick, settings.algorithm), settings.algorithm, steps);
    return { instance: document.instance(), settings, position };
  };

  /** A lesson is built on this thread, so its slow tables are made first on another. */
  async function prepare(source: string): Promise<void> {
    for (const settings of settingsIn(source)) await tables.prepare(settings);
  }

  return {
    lessons: () => course.list(),
    lesson: async ({ id }) => {
      await prepare(course.sourceOf(id));
      return course.open(id);
    },
    lessonFile: async ({ ticket }) => {
      const file = tickets.redeem(ticket);
      // An unreadable file is reported when it is opened.
      const text = await asReply(() => readLessonText(file.path));
      if (text.ok) await prepare(text.value);
      return course.openFile(file);
    },
    lessonProgress: ({ id, progress }) => {
      store.writeProgress(id, progress);
      return null;
    },
    recordAnswer: ({ id, version, question, answer }) => {
      store.recordAnswer(id, version, question, answer);
      return null;
    },

    addLessonPage: ({ id, tick }) => {
      const earlier = id === undefined ? NEW_LESSON : own.get(id).source;
      const source = withPageAdded(earlier, sessionAt(tick));
      const fault = faultIn(source);
      if (fault)
        throw new LabError(`The page was not added, because the lesson has a mistake. ${fault}`);
      if (id !== undefined) own.write(id, source);
      return course.draft(id ?? own.create(source));
    },
    lessonDraft: async ({ id }) => {
      await prepare(course.sourceOf(id));
      return course.draft(id);
    },
    writeLesson: async ({ id, source }) => {
      own.keep(id, source);
      await prepare(source);
      own.write(id, source);
      return course.draft(id);
    },
    moveLessonPage: ({ id, from, to }) => {
      own.write(id, withPageMoved(own.get(id).source, from, to));
      return course.draft(id);
    },
    saveLesson: async ({ id, chooseName }) => {
      const { source, path } = own.get(id);
      const target = await saving.saveText(
        `${course.open(id).title}.md`,
        source,
        chooseName ? undefined : (path ?? undefined),
      );
      if (target) own.savedAs(id, target, source);
      return snapshot();
    },
    removeLesson: ({ id }) => {
      store.remove(id);
      return null;
    },

    exportLessons: async ({ ids }) => {
      for (const id of ids) await prepare(course.sourceOf(id));
      await exportLessons(parts, ids);
      return snapshot();
    },
    markAnswers: ({ ticket, version }) => markUpload(course, tickets.redeem(ticket).path, version),
  };
}
