import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AnswerFile } from '../shared/answer-file.ts';
import { questionsOf, type StudentAnswer } from '../shared/answers.ts';
import { range } from '../shared/arrays.ts';
import type { Prediction } from '../shared/lesson.ts';
import { buildLesson } from '../src-main/lab/lessons/build.ts';
import { folder, report, timeCommand } from './tools.ts';

const STUDENTS = 500;

/** One question of each sort on every arrival of the tour. */
const LESSON = `# Homework\n${range(7)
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

export function marking(): void {
  const [lessonPath, answers, table] = ['lesson.md', 'answers', 'marks.csv'].map((name) =>
    join(folder, name),
  );
  writeFileSync(lessonPath, LESSON);
  mkdirSync(answers);
  const { lesson } = buildLesson('', LESSON, true);
  const questions = questionsOf(lesson);
  for (const student of range(STUDENTS)) {
    const file: AnswerFile = {
      ocsLabAnswers: 1,
      student: `Student ${student}`,
      lesson: { title: lesson.title, version: lesson.version },
      answers: Object.fromEntries(questions.map((one) => [one.key, answerTo(one, student)])),
    };
    writeFileSync(join(answers, `${student}.json`), JSON.stringify(file));
  }

  const { seconds } = timeCommand(['mark', lessonPath, answers, '--out', table]);
  const marked = readFileSync(table, 'utf8').match(/^Student /gm)?.length;
  if (marked !== STUDENTS) throw new Error(`${marked} of ${STUDENTS} files were marked`);
  report(`\`mark\`, ${STUDENTS} files of ${questions.length} answers`, `${seconds.toFixed(2)} s`);
}
