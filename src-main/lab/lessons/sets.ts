import { questionsOf } from '../../../shared/lessons/answers.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { Prediction } from '../../../shared/lessons/lesson.ts';
import type { RunRecord } from '../../../shared/lessons/run-record.ts';
import { plural, quoted } from '../../../shared/run/words.ts';
import { buildLesson, type BuiltLesson } from './build.ts';
import { cautionsAbout, nameOf } from './set-cautions.ts';
import { MOST_SETS } from './nearby-weights.ts';
import { readScript } from './script.ts';

const LEAST_SETS = 5;
/** A verdict that is nearer than this to turning is nearly tied. */
const LEAST_MARGIN = 0.02;
const ROUNDING = 1e-9;
/** What one lesson's sets may add to a handed-out page. */
const MOST_MEGABYTES = 10;

export interface Variation {
  sets: BuiltLesson[];
  /** The commonest first. `why` is a clause with no full stop. */
  leftOut: { count: number; why: string }[];
  /** Sentences for the author, about what does not vary as they may expect. */
  cautions: string[];
}

function isVoid(asked: Prediction, own: Prediction): boolean {
  const isZero = ({ target }: Prediction): boolean =>
    target !== undefined && Math.abs(target.value) <= Math.max(target.tolerance, ROUNDING);
  const hasRight = ({ options }: Prediction): boolean => options.some(({ isRight }) => isRight);
  return (isZero(asked) && !isZero(own)) || (hasRight(own) && !hasRight(asked));
}

/** What is wrong with a set's first unfair question. One that the weights leave alone is fair. */
function flawIn(set: BuiltLesson, own: BuiltLesson): string | undefined {
  const ownQuestions = questionsOf(own.lesson);
  for (const [index, asked] of questionsOf(set.lesson).entries()) {
    if (set.lesson.prints[index].substance === own.lesson.prints[index].substance) continue;
    if (isVoid(asked, ownQuestions[index])) return `${nameOf(ownQuestions[index])} is void`;
    // A tight edge fails a higher claim by the same small part in every set, as the author meant.
    const isMeant = (margin: number, place: number): boolean =>
      margin > ROUNDING && Math.abs(margin - own.margins[index][place]) < ROUNDING;
    if (
      set.margins[index].some((margin, place) => margin < LEAST_MARGIN && !isMeant(margin, place))
    )
      return `${nameOf(ownQuestions[index])} is nearly tied`;
  }
}

const recordsOf = ({ scenes }: BuiltLesson): RunRecord[] =>
  [...new Set(scenes.values())].map(({ record }) => record);
const weightsOf = (built: BuiltLesson): string =>
  JSON.stringify(recordsOf(built).map(({ instance }) => instance));

/** The set, or why it cannot be used. */
function checkedSet(own: BuiltLesson, set: number): BuiltLesson | string {
  try {
    const built = buildLesson(own.lesson.id, own.text, own.lesson.isOwn, set);
    return flawIn(built, own) ?? built;
  } catch (error) {
    if (!(error instanceof LabError)) throw error;
    return error.message.replace(/^Line (\d+):(.*?)\.?$/s, 'at line $1,$2');
  }
}

/** Builds and checks every set of a lesson with @vary. It refuses one for which too few are left. */
export function variationOf(id: string, source: string, isOwn: boolean): Variation {
  if (!readScript(source).varies) return { sets: [], leftOut: [], cautions: [] };
  const own = buildLesson(id, source, isOwn);
  const sets: BuiltLesson[] = [];
  const counts = new Map<string, number>();
  const seen = new Set([weightsOf(own)]);
  let room = MOST_MEGABYTES * 1e6;

  const admit = (number: number): string | undefined => {
    const tooLarge = `the sets would take more than ${MOST_MEGABYTES} MB of the page`;
    if (room < 0) return tooLarge;
    const set = checkedSet(own, number);
    if (typeof set === 'string') return set;
    if (seen.has(weightsOf(set))) return 'the weights are those of another set';
    room -= JSON.stringify([set.lesson, recordsOf(set)]).length;
    if (room < 0) return tooLarge;
    seen.add(weightsOf(set));
    sets.push(set);
  };
  for (const index of range(MOST_SETS)) {
    const why = admit(index + 1);
    if (why) counts.set(why, (counts.get(why) ?? 0) + 1);
  }

  const leftOut = [...counts]
    .map(([why, count]) => ({ count, why }))
    .sort((left, right) => right.count - left.count);
  if (sets.length < LEAST_SETS)
    throw new LabError(
      `${quoted(own.lesson.title)} cannot give each student their own numbers. In ${leftOut[0].count} of ${plural(MOST_SETS, 'set')}, ${leftOut[0].why}. Change that, or give everyone the same numbers.`,
    );
  return { sets, leftOut, cautions: cautionsAbout(own, sets) };
}

/** Empty unless the lesson has @vary. */
export function setsOf(id: string, source: string, isOwn: boolean): BuiltLesson[] {
  return variationOf(id, source, isOwn).sets;
}
