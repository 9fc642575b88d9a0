// The host inside an exported page of lessons.
import '../../shared/basics/no-eval.ts';
import { withCarriedProgress } from '../../shared/lessons/carry-over.ts';
import type { Lesson } from '../../shared/lessons/lesson.ts';
import { drawsOf } from '../../shared/frames/rounds.ts';
import type { LessonPack } from '../../shared/lessons/run-record.ts';
import { setFor } from '../../shared/lessons/sets.ts';
import { threeRounds } from '../engine/analysis/two-way-limit.ts';
import { beyondPlots } from '../engine/plots/beyond.ts';
import { tablesOf } from '../engine/selectors/tournament.ts';
import { RecordedRun } from '../lab/frames/recorded-run.ts';
import { required } from '../lab/lessons/focused-frame.ts';
import { figureHandlers, serve, snapshotOf } from './host.ts';
import { ReaderStore } from './reader-store.ts';
import type { TextStorage } from './shelf.ts';

declare const ocsLabContent: LessonPack;
declare const localStorage: TextStorage;
declare const sessionStorage: TextStorage;
declare const performance: { getEntriesByType: (type: 'navigation') => { type: string }[] };

const MISSING = 'That is not in this page, which holds only its lessons.';

const { title, lessons, retired, sets, theories } = ocsLabContent;
const runs = ocsLabContent.runs.map((record) => new RecordedRun(record));
const scenes = new Map(ocsLabContent.scenes);
const tournaments = ocsLabContent.couplings.map(({ m, p, couplings }) => ({
  m,
  p,
  tables: tablesOf(couplings),
}));
const store = new ReaderStore(lessons, {
  local: () => localStorage,
  session: () => sessionStorage,
  isReload: performance.getEntriesByType('navigation').some(({ type }) => type === 'reload'),
});

function find<Item>(items: Item[], fits: (item: Item) => boolean): Item {
  return required(items.find(fits), MISSING);
}

/** With the student's own numbers, once they have given their id. */
function lessonOf(id: string): Lesson {
  const studentId = store.roll.desk().reader?.id;
  const own = studentId
    ? setFor(
        sets.filter((set) => set.id === id),
        studentId,
      )
    : undefined;
  return own ?? find(lessons, (lesson) => lesson.id === id);
}

function withWork(id: string): Lesson {
  const lesson = lessonOf(id);
  const progress = withCarriedProgress(id, store.progress(lesson), retired, (one) =>
    store.progressIn(one),
  );
  return { ...lesson, progress, answers: store.attempt(lesson).answers };
}

/** Another tab may have changed the student's id, and so their numbers, since the question was drawn. */
function answeredIn(id: string, version: string): Lesson {
  return find([...lessons, ...sets], (lesson) => lesson.id === id && lesson.version === version);
}

serve(
  'lessons',
  {
    ...figureHandlers(
      (scene) => runs[scene === undefined ? 0 : required(scenes.get(scene), MISSING)],
      (round) =>
        find(tournaments, ({ m, p }) => m === drawsOf(round.entrants) && p === round.p).tables,
    ),
    // The renderer cannot start without a session, so the first run stands in. It is never shown.
    snapshot: () => snapshotOf({ title, notes: [] }, runs[0], 0),
    theory: ({ m, p, seed }) =>
      find(theories, (one) => one.m === m && one.p === p && one.seed === seed).theory,
    beyond: beyondPlots,
    puzzle: ({ second, third }) => threeRounds(second, third),
    lessons: () => lessons.map(({ id }) => withWork(id)),
    lesson: ({ id }) => withWork(id),
    attempt: ({ id }) => store.attempt(lessonOf(id)),
    lessonProgress: ({ id, progress }) => {
      store.writeProgress(lessonOf(id), progress);
      return null;
    },
    recordAnswer: ({ id, version, question, answer }) => {
      store.recordAnswer(answeredIn(id, version), question, answer);
      return null;
    },
    recordScribble: ({ id, version, question, scribble }) => {
      store.recordScribble(answeredIn(id, version), question, scribble);
      return null;
    },
  },
  MISSING,
  store.roll,
);
