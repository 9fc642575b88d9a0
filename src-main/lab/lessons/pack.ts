import { hasWinSequences, type Parameters } from '../../../shared/run/algorithms.ts';
import type { Coupling } from '../../../shared/run/coupling.ts';
import type { Retired } from '../../../shared/lessons/carry-over.ts';
import type { Lesson } from '../../../shared/lessons/lesson.ts';
import type { LessonPack, RunRecord } from '../../../shared/lessons/run-record.ts';
import { FIGURE_SOURCES } from '../../../shared/lessons/figures.ts';
import type { Theory } from '../../../shared/plots/theory.ts';
import type { BuiltLesson } from './build.ts';
import { setsOf } from './sets.ts';

/** The lab does this work on a worker thread, and the command line does it on the spot. */
export interface SlowWork {
  couplings: (parameters: Parameters) => Coupling[] | Promise<Coupling[]>;
  theory: (input: Parameters & { seed: number }) => Theory | Promise<Theory>;
}

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** Gathers all that the lessons' figures can ask for. A lesson's sets are built here, unless they are given. */
export async function packLessons(
  built: (BuiltLesson & { sets?: BuiltLesson[] })[],
  work: SlowWork,
  retired: Retired[] = [],
): Promise<LessonPack> {
  const forReaders = ({ lesson }: BuiltLesson): Lesson => ({ ...lesson, isOwn: false });
  const lessons = built.map(forReaders);
  const sets = built.flatMap(({ lesson, text, sets }) => sets ?? setsOf(lesson.id, text, false));
  const pages = lessons.flatMap((lesson) => lesson.pages);
  const pack: LessonPack = {
    title: lessons.length === 1 ? lessons[0].title : 'Lessons',
    lessons,
    retired,
    sets: sets.map(forReaders),
    runs: [],
    scenes: [],
    couplings: [],
    theories: [],
  };

  const places = new Map<string, number>();
  const plotted: RunRecord[] = [];
  for (const [scene, { record }] of [...built, ...sets].flatMap(({ scenes }) => [...scenes])) {
    const text = JSON.stringify(record);
    const place = places.get(text) ?? pack.runs.push(record) - 1;
    places.set(text, place);
    pack.scenes.push([scene, place]);
    const beats = pages.find((page) => page.scene === scene)?.beats ?? [];
    if (beats.some(({ figure }) => FIGURE_SOURCES[figure] === 'theory')) plotted.push(record);
  }

  const tournaments = pack.runs.flatMap(({ header: { settings } }) =>
    hasWinSequences(settings) ? [{ m: settings.m, p: settings.p }] : [],
  );
  for (const parameters of distinct(tournaments))
    pack.couplings.push({ ...parameters, couplings: await work.couplings(parameters) });

  const plots = plotted.map(({ header: { settings } }) => ({
    m: settings.m,
    p: settings.p,
    seed: settings.seed,
  }));
  for (const input of distinct(plots))
    pack.theories.push({ ...input, theory: await work.theory(input) });
  return pack;
}
