import { extname, join } from 'node:path';
import { LabError } from '../../shared/basics/errors.ts';
import { ANSWERS_ALREADY_GIVEN } from '../../shared/requests/hand-out-requests.ts';
import { quoted } from '../../shared/run/words.ts';
import { couplingsOf } from '../engine/selectors/tournament.ts';
import { theoryOf } from '../engine/theory.ts';
import { checkExportTarget } from '../lab/exports/earlier-export.ts';
import { packLessons } from '../lab/lessons/pack.ts';
import { webPage } from '../lab/exports/web-page.ts';
import { attempt } from '../lab/failures.ts';
import { aboutSets } from '../lab/hand-outs/about-sets.ts';
import { changesSince, lastHandOutOf } from '../lab/hand-outs/changes.ts';
import { buildLesson, type BuiltLesson } from '../lab/lessons/build.ts';
import { builtInSources, retiredLessons } from '../lab/lessons/built-in.ts';
import { variationOf } from '../lab/lessons/sets.ts';
import { writeText } from '../lab/whole-file.ts';
import { builtInNamed } from './built-in.ts';
import { readHandOuts, recordHandOuts } from './hand-outs.ts';
import { lessonInFile } from './lesson-file.ts';
import { notice } from './output.ts';
import { refuseToOverwriteInput } from './sessions.ts';

const COURSE = 'lessons';

export function namesLessons(input: string, distFolder: string): boolean {
  return (
    input === COURSE ||
    ['.md', '.markdown'].includes(extname(input).toLowerCase()) ||
    builtInNamed(input, distFolder) !== null
  );
}

function lessonsIn(input: string, encoding: string | undefined, distFolder: string): BuiltLesson[] {
  if (input !== COURSE) return [builtInNamed(input, distFolder) ?? lessonInFile(input, encoding)];
  const sources = builtInSources(join(distFolder, 'lessons'));
  return [...sources].map(([id, source]) => buildLesson(id, source, false));
}

function warnOfChanges(built: BuiltLesson[]): void {
  const handOuts = readHandOuts();
  for (const { lesson } of built) {
    const changes = changesSince(lastHandOutOf(lesson, handOuts), lesson);
    if (changes.length === 0) continue;
    notice(`The questions of ${quoted(lesson.title)} differ from its last hand-out.`);
    for (const { kind, number, question } of changes)
      notice(`  Question ${number} is ${kind}: ${question}`);
    notice(ANSWERS_ALREADY_GIVEN);
  }
}

export async function exportLessonFiles(
  inputs: string[],
  target: string,
  { force = false, encoding }: { force?: boolean; encoding?: string },
  distFolder: string,
): Promise<void> {
  for (const input of inputs) refuseToOverwriteInput(input, target);
  if (!force) await attempt(`read ${target}`, () => checkExportTarget(target));

  const built = [...new Set(inputs)].flatMap((input) => lessonsIn(input, encoding, distFolder));
  const ids = built.map(({ lesson }) => lesson.id);
  const repeated = built.find(({ lesson }, index) => ids.indexOf(lesson.id) < index);
  if (repeated)
    throw new LabError(
      `Two of these lessons are called ${quoted(repeated.lesson.title)}. Give each a title of its own.`,
    );

  const varied = built.map((one) => ({ ...one, ...variationOf(one.lesson.id, one.text, false) }));
  warnOfChanges(built);
  for (const line of varied.flatMap((one) => aboutSets(one.lesson.title, one))) notice(line);
  const pack = await packLessons(
    varied,
    {
      couplings: couplingsOf,
      theory: ({ seed, ...parameters }) => theoryOf(parameters, seed),
    },
    retiredLessons(join(distFolder, 'lessons')),
  );
  await attempt(`write ${target}`, () => writeText(target, [webPage('lessons', pack, distFolder)]));
  notice(`Wrote ${target}.`);
  recordHandOuts(built.map(({ lesson, text }) => ({ version: lesson.version, source: text })));
}
