import { LabError } from '../../shared/basics/errors.ts';
import type { Draft } from '../../shared/lessons/lesson.ts';
import type { LESSON_REQUESTS } from '../../shared/requests/lesson-requests.ts';
import { clampPosition, positionAt } from '../../shared/run/position.ts';
import { asReply } from './failures.ts';
import type { Handlers, Parts } from './handler-parts.ts';
import { readLessonText } from './lessons/lesson-file.ts';
import { faultIn } from './lessons/own-lessons.ts';
import { type SessionPosition, withPageAdded, withPageMoved } from './lessons/pages.ts';
import { prepareTables } from './lessons/prepare.ts';
import { checkFitsLesson } from './lessons/script-state.ts';
import type { TableCache } from './studies/table-cache.ts';

const NEW_LESSON = '# My lesson\n';

export function lessonHandlers(
  parts: Parts,
  tables: TableCache,
): Pick<Handlers, keyof typeof LESSON_REQUESTS> {
  const { course, workspace, tickets, saving, snapshot, hasNotices } = parts;
  const { own, store } = course;

  const sessionAt = (tick: number): SessionPosition => {
    const { run, document } = workspace.current.file;
    const { settings, counts, steps } = run.header();
    checkFitsLesson(counts);
    const position = clampPosition(positionAt(tick, settings.algorithm), settings.algorithm, steps);
    return { instance: document.instance(), settings, position };
  };

  const prepare = (source: string): Promise<void> => prepareTables(source, tables);
  const draft = (id: string): Draft => ({ ...course.draft(id), hasNotices: hasNotices() });

  return {
    lessons: () => course.list(),
    lesson: async ({ id }) => {
      await prepare(course.sourceOf(id));
      return course.open(id);
    },
    lessonFile: async ({ ticket }) => {
      const file = tickets.redeem(ticket);
      // An unreadable file is reported when it is opened.
      const text = await asReply(() => readLessonText(file));
      if (text.ok) await prepare(text.value.source);
      return course.openFile(file);
    },
    lessonProgress: ({ id, progress }) => {
      store.writeProgress(id, progress);
      return null;
    },
    attempt: ({ id }) => course.attempt(id),
    recordAnswer: ({ id, version, question, answer }) => {
      course.keepPrints(id, version);
      store.attempts.recordAnswer(id, version, question, answer);
      return null;
    },
    recordScribble: ({ id, version, question, scribble }) => {
      course.keepPrints(id, version);
      store.attempts.recordScribble(id, version, question, scribble);
      return null;
    },

    addLessonPage: ({ id, tick }) => {
      const earlier = id === undefined ? NEW_LESSON : own.get(id).source;
      const source = withPageAdded(earlier, sessionAt(tick));
      const fault = faultIn(source);
      if (fault)
        throw new LabError(`The page was not added, because the lesson has a mistake. ${fault}`);
      if (id !== undefined) own.write(id, source, earlier);
      return draft(id ?? own.create(source));
    },
    lessonDraft: async ({ id }) => {
      await prepare(course.sourceOf(id));
      return draft(id);
    },
    writeLesson: async ({ id, source, base }) => {
      own.keep(id, source, base);
      await prepare(source);
      own.approve(id, source);
      own.confirmStored(id);
      return draft(id);
    },
    moveLessonPage: ({ id, from, to }) => {
      const { source } = own.get(id);
      own.write(id, withPageMoved(source, from, to), source);
      return draft(id);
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
      own.remove(id);
      return null;
    },
  };
}
