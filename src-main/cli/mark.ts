import type { Command } from 'commander';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { LabError } from '../../shared/basics/errors.ts';
import type { Marks } from '../../shared/lessons/marks.ts';
import { plural, shortened } from '../../shared/run/words.ts';
import { attempt } from '../lab/failures.ts';
import type { BuiltLesson } from '../lab/lessons/build.ts';
import { decisionsFor } from '../lab/marking/changes.ts';
import { MARKS_HEADER } from '../lab/marking/gradebook.ts';
import { markAnswers } from '../lab/marking/marks.ts';
import { type Found, Pile } from '../lab/marking/pile.ts';
import { Edition } from '../lab/marking/versions.ts';
import { writeText } from '../lab/whole-file.ts';
import { builtInNamed } from './built-in.ts';
import { readDecisions, readHandOuts } from './hand-outs.ts';
import { lessonInFile } from './lesson-file.ts';
import { fileName } from './options.ts';
import { notice, print, printable, table } from './output.ts';
import { refuseToOverwriteInput } from './sessions.ts';

interface MarkOptions {
  json?: boolean;
  out?: string;
  force?: boolean;
  reworded?: boolean;
  encoding?: string;
}

function isEarlierMarks(path: string): boolean {
  const stats = statSync(path);
  return (
    stats.isFile() &&
    (stats.size === 0 || readFileSync(path, 'utf8').startsWith(`\ufeff${MARKS_HEADER.join(',')},`))
  );
}

/** The table has this text's questions, whatever else the library knows. */
function marksFor({ lesson, text }: BuiltLesson, found: Found[], isReworded: boolean): Marks {
  const others = readHandOuts().map((handOut) => new Edition(handOut));
  const subject = { lesson, edition: Edition.of(lesson, text), others };
  const kept = readDecisions(lesson.title);
  const marked = markAnswers(subject, found, kept);
  if (!isReworded) return marked.marks;
  const stated = decisionsFor({ kind: 'reworded', isSo: true }, lesson, marked);
  return markAnswers(subject, found, [...kept, ...stated]).marks;
}

function* notices({ skipped, missing, students, unknownVersions }: Marks): Generator<string> {
  for (const { file, reason } of skipped) yield `${file}: ${reason}`;
  for (const name of missing) yield `${name} handed something in, and has no marks.`;
  for (const { file, flags } of students) for (const { text } of flags) yield `${file}: ${text}`;
  if (unknownVersions.files > 0 && !unknownVersions.areMarked)
    yield 'If the other version differed only in its wording, add --reworded.';
}

function* report({ lesson, students, questions, totalOutOf, notes }: Marks): Generator<string> {
  yield `${printable(lesson.title)}: ${plural(students.length, 'student')}\n\n`;
  yield table([
    ['Student', 'Score'],
    ...students.map(({ student, id, total }) => [
      shortened(student, 40) + (id && ` (${shortened(id, 20)})`),
      `${total} of ${totalOutOf}`,
    ]),
  ]);
  for (const note of notes) yield `\n${note}\n`;
  for (const { key, question, rightAnswer, right, answered, commonestWrong, texts } of questions) {
    yield `\n${key}. ${printable(shortened(question, 200))}\n`;
    if (rightAnswer !== null)
      yield `  ${right} right of ${answered} answered. The answer: ${printable(rightAnswer)}\n`;
    if (commonestWrong)
      yield `  Commonest wrong answer: ${printable(commonestWrong.answer)} (${commonestWrong.count})\n`;
    for (const { student, text } of texts)
      yield `  ${printable(student)}: ${printable(text.replace(/\s+/g, ' '))}\n`;
  }
}

async function mark(
  lessonPath: string,
  places: string[],
  { json, out, force, reworded = false, encoding }: MarkOptions,
  distFolder: string,
): Promise<void> {
  const built = builtInNamed(lessonPath, distFolder) ?? lessonInFile(lessonPath, encoding);
  if (
    out !== undefined &&
    !force &&
    existsSync(out) &&
    !(await attempt(`read ${out}`, () => isEarlierMarks(out)))
  )
    throw new LabError(`${out} is not an earlier table of marks. Add --force to replace it.`);
  const pile = new Pile();
  for (const place of places) {
    // A mistyped place stops the command, where a file that cannot be read is only listed.
    await attempt(`read ${place}`, () => statSync(place));
    pile.addPath(place, place);
  }
  if (pile.found.length === 0) throw new LabError(`There are no files in ${places.join(', ')}.`);

  if (out !== undefined)
    for (const input of [lessonPath, ...pile.pathsWithAnswers]) refuseToOverwriteInput(input, out);

  const marks = marksFor(built, pile.found, reworded);
  const { csv, ...findings } = {
    ...marks,
    questions: marks.questions.map((question) => ({ ...question, wording: undefined })),
  };
  for (const text of notices(marks)) notice(text);
  if (out !== undefined) await attempt(`write ${out}`, () => writeText(out, [csv]));
  await print(json ? [`${JSON.stringify(findings)}\n`] : report(marks));
}

export function withMarking(command: Command, distFolder: string): Command {
  return command
    .argument('<lesson>', 'its Markdown file, or a built-in one such as 5-paying')
    .argument('<answers...>', 'files, folders or zips')
    .option('--json', 'print JSON')
    .option('--out <csv>', 'also write a table for a gradebook', fileName)
    .option('--force', 'let --out replace any file')
    .option('--reworded', 'take an unknown version to differ only in its wording')
    .option('--encoding <name>', 'of the lesson’s file, such as windows-1250')
    .action((lesson: string, places: string[], options: MarkOptions) =>
      mark(lesson, places, options, distFolder),
    );
}
