// The host inside an exported page of lessons.
import '../../shared/no-eval.ts';
import type { Lesson } from '../../shared/lesson.ts';
import { drawsOf } from '../../shared/rounds.ts';
import type { LessonPack } from '../../shared/run-record.ts';
import { threeRounds } from '../engine/analysis/two-way-limit.ts';
import { beyondPlots } from '../engine/plots/beyond.ts';
import { tablesOf } from '../engine/selectors/tournament.ts';
import { RecordedRun } from '../lab/frames/recorded-run.ts';
import { required } from '../lab/lessons/focused-frame.ts';
import { figureHandlers, serve, snapshotOf } from './host.ts';
import { ReaderStore, type TextStorage } from './reader-store.ts';

declare const ocsLabContent: LessonPack;
declare const localStorage: TextStorage;

const MISSING = 'That is not in this page, which holds only its lessons.';

const { title, lessons, theories } = ocsLabContent;
const runs = ocsLabContent.runs.map((record) => new RecordedRun(record));
const scenes = new Map(ocsLabContent.scenes);
const tournaments = ocsLabContent.couplings.map(({ m, p, couplings }) => ({
  m,
  p,
  tables: tablesOf(couplings),
}));
const store = new ReaderStore(() => localStorage);

function find<Item>(items: Item[], fits: (item: Item) => boolean): Item {
  return required(items.find(fits), MISSING);
}

const lessonOf = (id: string): Lesson => find(lessons, (lesson) => lesson.id === id);
const withWork = (lesson: Lesson): Lesson => ({ ...lesson, ...store.read(lesson) });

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
    lessons: () => lessons.map(withWork),
    lesson: ({ id }) => withWork(lessonOf(id)),
    lessonProgress: ({ id, progress }) => {
      store.writeProgress(lessonOf(id), progress);
      return null;
    },
    recordAnswer: ({ id, question, answer }) => {
      store.recordAnswer(lessonOf(id), question, answer);
      return null;
    },
  },
  MISSING,
);
