import type { Command } from 'commander';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type AnswerText, type Marks, MOST_ANSWER_FILE_BYTES } from '../../shared/marks.ts';
import { LabError } from '../../shared/errors.ts';
import type { Lesson } from '../../shared/lesson.ts';
import { plural, shortened } from '../../shared/words.ts';
import { decode } from '../formats/decode.ts';
import { attempt } from '../lab/failures.ts';
import { buildLesson, buildLessonFile } from '../lab/lessons/build.ts';
import { builtInSources } from '../lab/lessons/course.ts';
import { parseAnswers } from '../lab/marking/answer-files.ts';
import { markAnswers, MARKS_HEADER } from '../lab/marking/marks.ts';
import { writeText } from '../lab/whole-file.ts';
import { fileName } from './options.ts';
import { notice, print, printable, table } from './output.ts';
import { refuseToOverwriteInput } from './sessions.ts';

interface MarkOptions {
  json?: boolean;
  out?: string;
  force?: boolean;
}

function lessonAt(path: string, distFolder: string): Lesson {
  const source = existsSync(path)
    ? undefined
    : builtInSources(join(distFolder, 'lessons')).get(path);
  return (
    source === undefined ? buildLessonFile({ path, name: path }) : buildLesson(path, source, false)
  ).lesson;
}

function textOf(path: string): string | null {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= MOST_ANSWER_FILE_BYTES
      ? decode(readFileSync(path), undefined, [])
      : null;
  } catch {
    // The file is then listed as skipped, and the others are still marked.
    return null;
  }
}

/** Course sites put each student's file in a folder of its own. Hidden files are the system's. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(join(folder, entry.name)) : join(folder, entry.name),
    );
}

function isEarlierMarks(path: string): boolean {
  const stats = statSync(path);
  return (
    stats.isFile() &&
    (stats.size === 0 || readFileSync(path, 'utf8').startsWith(`\ufeff${MARKS_HEADER.join(',')},`))
  );
}

/** An earlier table of marks may lie among the answers, and is no input. */
function handedIn(files: AnswerText[]): string[] {
  return files.filter(({ text }) => parseAnswers(text)).map(({ name }) => name);
}

function* report({ lesson, students, questions, outOf }: Marks): Generator<string> {
  yield `${printable(lesson.title)}: ${plural(students.length, 'student')}\n\n`;
  yield table([
    ['Student', 'Score'],
    ...students.map(({ student, score }) => [shortened(student, 40), `${score} of ${outOf}`]),
  ]);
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
  { json, out, force }: MarkOptions,
  distFolder: string,
): Promise<void> {
  const lesson = lessonAt(lessonPath, distFolder);
  if (
    out !== undefined &&
    !force &&
    existsSync(out) &&
    !(await attempt(`read ${out}`, () => isEarlierMarks(out)))
  )
    throw new LabError(`${out} is not an earlier table of marks. Add --force to replace it.`);
  const files: AnswerText[] = [];
  for (const place of places) {
    const paths = await attempt(`read ${place}`, () =>
      statSync(place).isDirectory() ? filesIn(place) : [place],
    );
    files.push(...paths.map((name) => ({ name, text: textOf(name) })));
  }
  if (files.length === 0) throw new LabError(`There are no files in ${places.join(', ')}.`);

  if (out !== undefined)
    for (const input of [lessonPath, ...handedIn(files)]) refuseToOverwriteInput(input, out);

  const marks = markAnswers(lesson, files);
  const { csv, ...findings } = {
    ...marks,
    questions: marks.questions.map((question) => ({ ...question, wording: undefined })),
  };
  for (const { file, reason } of marks.skipped) notice(`${file}: ${reason}`);
  if (out !== undefined) await attempt(`write ${out}`, () => writeText(out, [csv]));
  await print(json ? [`${JSON.stringify(findings)}\n`] : report(marks));
}

export function withMarking(command: Command, distFolder: string): Command {
  return command
    .argument('<lesson>', 'its Markdown file, or a built-in one such as 5-accounting')
    .argument('<answers...>', 'files or folders')
    .option('--json', 'print JSON')
    .option('--out <csv>', 'also write a table for a gradebook', fileName)
    .option('--force', 'let --out replace any file')
    .action((lesson: string, places: string[], options: MarkOptions) =>
      mark(lesson, places, options, distFolder),
    );
}
