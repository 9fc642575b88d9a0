import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { answersAsText } from '../../shared/lessons/answer-file.ts';
import { lessonOf, POURING, RIGHT, saved, zipOf } from '../lab/testing/homework.ts';
import { openLab, scratchFolder } from '../lab/testing/lab.ts';

const { title, version } = lessonOf(POURING);
const RELEASED = resolve('fixtures/answers/format-1.answers.json');

function classroom() {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'answers', 'late'), { recursive: true });
  writeFileSync(join(cwd, 'lesson.md'), POURING);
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
  const ocsLab = (...words) =>
    spawnSync(process.execPath, [resolve('bin/ocs-lab.js'), ...words], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, OCS_LAB_HOME: join(cwd, 'home') },
    });
  const mark = (...words) => ocsLab('mark', ...words);
  const totals = (...words) =>
    JSON.parse(mark('lesson.md', ...words, '--json').stdout).students.map(({ total }) => total);
  const write = (name, content) => writeFileSync(join(cwd, name), content);
  return { cwd, handIn, ocsLab, mark, totals, write };
}

test('marks come from the answers, and each file that is not marked is named', () => {
  const { cwd, handIn, mark } = classroom();
  handIn('ada.json', ' ada', [0], 1);
  handIn('ada (1).json', 'Ada', [0, 1, 2], 1.09);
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
    /ada.json: It is a duplicate[^]*cut.json: It is damaged[^]*old.json: .*another version[^]*other.json: .*another lesson[^]*wild.json: It is damaged/,
  );
  expect(stderr).toContain('ada (1).json: Their files have different answers.');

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

test('files, zips and pasted text make one table, with each id', () => {
  const { mark, write } = classroom();
  write('class.zip', zipOf({ 'Ada/a.json': saved('Ada', '007', RIGHT) }));
  write('mail.txt', `Here it is: ${answersAsText(saved('Bo', 'b2', { q1: RIGHT.q1 }))}`);
  const { stdout, stderr } = mark('lesson.md', 'class.zip', 'mail.txt', RELEASED, '--json');
  expect(stderr).toBe('');
  expect(JSON.parse(stdout).students).toMatchObject([
    { student: 'Ada', id: '007', file: 'class.zip/Ada/a.json', score: 2 },
    { student: 'Bo', id: 'b2', file: 'mail.txt', score: 1 },
    { student: 'Zoë Example', id: '', score: 2 },
  ]);
  for (const input of ['class.zip', 'mail.txt'])
    expect(mark('lesson.md', input, '--out', input, '--force').stderr).toMatch(/input itself/);
});

test('with no library, a reworded question is still marked', () => {
  const { mark, totals, write } = classroom();
  write('ada.json', JSON.stringify(saved('Ada', '1', RIGHT)));
  write('lesson.md', POURING.replace('How high', 'Just how high'));
  expect(totals('ada.json', RELEASED)).toEqual([2]);
  expect(mark('lesson.md', RELEASED).stderr).toContain('add --reworded');
  expect(totals('ada.json', RELEASED, '--reworded')).toEqual([2, 2]);
});

test.each([
  ['this release', ({ ocsLab }) => ocsLab('export', 'lesson.md', 'page.html')],
  [
    'the second release',
    ({ cwd }) => cpSync('fixtures/answers/library-2.sqlite', join(cwd, 'home', 'library.sqlite')),
  ],
])('a changed question is marked by the text that %s handed out', (_, handOut) => {
  const room = classroom();
  handOut(room);
  room.write('lesson.md', POURING.replace('{{beta}}', '{{opening d}}'));
  expect(room.totals(RELEASED)).toEqual([2]);
});

test('a score that was given in the window counts', async () => {
  const { cwd, totals, write } = classroom();
  write('list', JSON.stringify([{ name: 'z.json', text: readFileSync(RELEASED, 'utf8') }]));
  const lab = openLab(cwd);
  await lab.ask('lessonFile', { ticket: lab.ticketFor(join(cwd, 'lesson.md')) });
  await lab.ask('markAnswers', {
    ticket: lab.ticketFor(join(cwd, 'list')),
    change: { kind: 'score', file: 'z.json', question: 'q3', mark: 0.5 },
  });
  expect(totals(RELEASED)).toEqual([2.5]);
});
