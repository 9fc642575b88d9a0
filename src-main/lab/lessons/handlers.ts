import { LabError } from '../../../shared/errors.ts';
import type { LESSON_REQUESTS } from '../../../shared/lesson-requests.ts';
import { clampPosition, positionAt } from '../../../shared/position.ts';
import { exportLessons } from '../exports/export-lessons.ts';
import type { Handlers, Parts } from '../handlers.ts';
import { markUpload } from '../marking/upload.ts';
import { faultIn } from './own-lessons.ts';
import { type SessionMoment, withPageAdded, withPageMoved } from './pages.ts';
import { checkFitsLesson } from './setting.ts';

const NEW_LESSON = '# My lesson\n';

export function lessonHandlers(parts: Parts): Pick<Handlers, keyof typeof LESSON_REQUESTS> {
  const { course, workspace, tickets, saving, snapshot } = parts;
  const { own, store } = course;

  const momentAt = (tick: number): SessionMoment => {
    const { run, document } = workspace.current.file;
    const { settings, counts, steps } = run.header();
    checkFitsLesson(counts, settings);
    const position = clampPosition(positionAt(tick, settings.algorithm), settings.algorithm, steps);
    return { instance: document.instance(), settings, position };
  };

  return {
    lessons: () => course.list(),
    lesson: ({ id }) => course.open(id),
    lessonFile: ({ ticket }) => course.openFile(tickets.redeem(ticket)),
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
      const source = withPageAdded(earlier, momentAt(tick));
      const fault = faultIn(source);
      if (fault)
        throw new LabError(`The page was not added, because the lesson has a mistake. ${fault}`);
      if (id !== undefined) own.write(id, source);
      return course.draft(id ?? own.create(source));
    },
    lessonDraft: ({ id }) => course.draft(id),
    writeLesson: ({ id, source }) => {
      own.write(id, source);
      return course.draft(id);
    },
    moveLessonPage: ({ id, from, to }) => {
      own.write(id, withPageMoved(own.get(id).source, from, to));
      return course.draft(id);
    },
    saveLesson: async ({ id }) => {
      const { source, path } = own.get(id);
      const target = await saving.saveText(
        `${course.open(id).title}.md`,
        source,
        path ?? undefined,
      );
      if (target) own.savedAs(id, target, source);
      return snapshot();
    },
    removeLesson: ({ id }) => {
      store.remove(id);
      return null;
    },

    exportLessons: async ({ ids }) => {
      await exportLessons(parts, ids);
      return snapshot();
    },
    markAnswers: ({ ticket, id }) => markUpload(course, tickets.redeem(ticket).path, id),
  };
}
