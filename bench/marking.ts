import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { questionsOf, type StudentAnswer } from '../shared/lessons/answers.ts';
import { range } from '../shared/basics/arrays.ts';
import { answerFileOf } from '../shared/lessons/attempt.ts';
import type { Prediction } from '../shared/lessons/lesson.ts';
import { setFor } from '../shared/lessons/sets.ts';
import { buildLesson } from '../src-main/lab/lessons/build.ts';
import { setsOf } from '../src-main/lab/lessons/sets.ts';
import { folder, report, timeCommand } from './tools.ts';

const STUDENTS = 500;
const ARRIVALS = 7;

/** One question of each sort on every arrival of the tour. */
const LESSON = `# Homework\n${range(ARRIVALS)
  .map(
    (arrival) => `## Arrival ${arrival + 1}
@at #${arrival + 1} arrive
@predict shares: Who gets a share?
@predict number {{beta}} within 0.05: How high is the level?
@predict text: Why?
`,
  )
  .join('')}`;

function answerTo({ kind, options }: Prediction, student: number): StudentAnswer {
  if (kind === 'number') return { kind, value: (student % 30) / 20 };
  if (kind === 'text') return { kind, text: `Reason ${student}. `.repeat(20) };
  return { kind, chosen: range(options.length).filter((option) => (student >> option) & 1) };
}

/** A zip as Moodle gives it, with a folder for each student. */
function classZip(source: string): Uint8Array {
  const { lesson } = buildLesson('', source, true);
  const sets = setsOf('', source, true).map((set) => set.lesson);
  const files = range(STUDENTS).map((number): [string, Uint8Array] => {
    const student = { name: `Student ${number}`, id: String(1000 + number) };
    const own = setFor(sets, student.id) ?? lesson;
    const answers = Object.fromEntries(
      questionsOf(own).map((one) => [one.key, answerTo(one, number)]),
    );
    const file = answerFileOf(own, { answers, scribbles: {} }, student, new Date());
    return [
      `${student.name}_${number}_assignsubmission_file/Homework.answers.json`,
      strToU8(JSON.stringify(file)),
    ];
  });
  return zipSync(Object.fromEntries(files));
}

export function marking(): void {
  const [lesson, zip, table] = ['lesson.md', 'class.zip', 'marks.csv'].map((name) =>
    join(folder, name),
  );
  const sources = { '': LESSON, ', with `@vary`': LESSON.replace('\n', '\n@vary\n') };
  for (const [variant, source] of Object.entries(sources)) {
    writeFileSync(lesson, source);
    writeFileSync(zip, classZip(source));
    const { seconds, cpuSeconds } = timeCommand(['mark', lesson, zip, '--out', table]);
    const marked = readFileSync(table, 'utf8').match(/^Student /gm)?.length;
    if (marked !== STUDENTS) throw new Error(`${marked} of ${STUDENTS} files were marked`);
    report(
      `\`mark\`, a zip of ${STUDENTS} files of ${3 * ARRIVALS} answers${variant}`,
      `${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of processor time)`,
    );
  }
}
