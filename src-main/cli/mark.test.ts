import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { buildLesson } from '../lab/lessons/build.ts';
import { scratchFolder } from '../lab/testing/lab.ts';

const SOURCE = `# Pouring
## The fifth arrival
@at v5 arrive
@predict shares: Who gets a share?
@predict number {{beta}} within 0.05: How high is the level?
@predict text: Why is d left out?
`;
const { title, version } = buildLesson('', SOURCE, true).lesson;

function classroom() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'answers', 'late'), { recursive: true });
  writeFileSync(join(cwd, 'lesson.md'), SOURCE);
  const handIn = (name, student, chosen, value, changes = {}) => {
    const answers = {
      q1: { kind: 'choice', chosen },
      q2: { kind: 'number', value },
      q3: { kind: 'text', text: `=${student}\u001b[2J` },
    };
    writeFileSync(
      join(cwd, 'answers', name),
      JSON.stringify({
        ocsLabAnswers: 1,
        student,
        lesson: { title, version },
        answers,
        ...changes,
      }),
    );
  };
  const mark = (...words) =>
    spawnSync(process.execPath, [resolve('bin/ocs-lab.js'), 'mark', ...words], {
      cwd,
      encoding: 'utf8',
    });
  return { cwd, handIn, mark };
}

test('marks come from the answers, and each file that is not marked is named', () => {
  const { cwd, handIn, mark } = classroom();
  handIn('ada.json', 'Ada', [0, 1, 2], 1.09);
  handIn('ada (1).json', ' ada', [0], 1);
  handIn('bo.json', '=Bo', [0, 1], 1.1, { score: 2 });
  handIn('late/cy.json', '__proto__', [1, 0], 1);
  handIn('old.json', 'Di', [0], 1, { lesson: { title, version: 'earlier' } });
  handIn('other.json', 'Ed', [0], 1, { lesson: { title: 'Another', version } });
  handIn('wild.json', 'Flo', [9], 1);
  writeFileSync(join(cwd, 'answers', 'cut.json'), '{"ocsLabAnswers": 1, "stu');
  writeFileSync(join(cwd, 'answers', '.DS_Store'), '');

  const { status, stdout, stderr } = mark('lesson.md', 'answers', '--json', '--out', 'marks.csv');
  expect(status).toBe(0);
  const { students, questions, skipped } = JSON.parse(stdout);
  expect(Object.fromEntries(students.map(({ student, score }) => [`${student}:`, score]))).toEqual({
    'Ada:': 2,
    '=Bo:': 0,
    '__proto__:': 1,
  });
  expect(questions[0]).toMatchObject({
    right: 1,
    rightAnswer: 'a, b, c',
    commonestWrong: { answer: 'a, b', count: 2 },
  });
  expect(questions[2].texts).toHaveLength(3);
  expect(skipped).toHaveLength(5);
  expect(stderr).toMatch(
    /ada \(1\).json: It is a duplicate[^]*cut.json: It is damaged[^]*old.json: .*another version[^]*other.json: .*another lesson[^]*wild.json: It is damaged/,
  );

  const rows = Papa.parse(readFileSync(join(cwd, 'marks.csv'), 'utf8').trim()).data;
  expect(rows.find(([student]) => student === 'Ada').slice(0, 6)).toEqual([
    'Ada',
    '2',
    '2',
    '100',
    '1',
    '1',
  ]);
  expect(rows.flat().filter((cell) => cell.startsWith('='))).toEqual([]);
  expect(mark('lesson.md', 'answers').stdout).not.toContain('\u001b');
});

test('--out replaces an earlier table of marks, and anything else only when forced', () => {
  const { cwd, handIn, mark } = classroom();
  handIn('ada.json', 'Ada', [0], 1);
  writeFileSync(join(cwd, 'grades.csv'), 'name,term\n');
  const statusOf = (...flags) =>
    mark('lesson.md', 'answers', '--out', 'grades.csv', ...flags).status;
  expect(statusOf()).toBe(1);
  expect(readFileSync(join(cwd, 'grades.csv'), 'utf8')).toBe('name,term\n');
  expect([statusOf('--force'), statusOf()]).toEqual([0, 0]);
  for (const input of ['lesson.md', join('answers', 'ada.json')])
    expect(mark('lesson.md', 'answers', '--out', input, '--force').stderr).toMatch(/input itself/);
  expect(mark('lesson.md', 'nowhere').stderr).toMatch(/nowhere/);
});

test('an answer file that an editor saved again as UTF-16 is marked', () => {
  const { cwd, handIn, mark } = classroom();
  handIn('zoë.json', 'Zoë', [0, 1, 2], 1.09);
  const path = join(cwd, 'answers', 'zoë.json');
  writeFileSync(path, `\ufeff${readFileSync(path, 'utf8')}`, 'utf16le');
  const { status, stdout, stderr } = mark('lesson.md', 'answers');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toContain('Zoë');
});
