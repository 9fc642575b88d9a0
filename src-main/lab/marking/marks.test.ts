import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { questionsOf } from '../../../shared/lessons/answers.ts';
import { setFor } from '../../../shared/lessons/sets.ts';
import { setsOf } from '../lessons/sets.ts';
import {
  choice,
  essay,
  lessonOf,
  number,
  POURING,
  RIGHT,
  saved,
  savedByRelease,
  zipOf,
} from '../testing/homework.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';

const HALF = { q1: RIGHT.q1 };
const WRONG = { q1: choice(0), q2: number(9) };
const RELEASED = readFileSync('fixtures/answers/format-1.answers.json');

/** A lab that marks zips as the window asks it to. */
function lecturer(folder = scratchFolder()) {
  let lab = openLab(folder);
  let ticket;
  const write = async (source) => {
    writeFileSync(join(folder, 'lesson.md'), source);
    return lab.ask('lessonFile', { ticket: lab.ticketFor(join(folder, 'lesson.md')) });
  };
  return {
    write,
    ask: (name, payload) => lab.ask(name, payload),
    async handOut(source) {
      const { id } = await write(source);
      await lab.writing(join(folder, 'page.html'), 'exportLessons', { ids: [id] });
    },
    mark(files, name = 'c.zip') {
      const [zip, list] = [join(folder, 'c.zip'), join(folder, 'list')];
      writeFileSync(zip, zipOf(files));
      writeFileSync(list, JSON.stringify([{ name, ticket: lab.ticketFor(zip) }]));
      ticket = lab.ticketFor(list);
      return lab.ask('markAnswers', { ticket });
    },
    change: (change) => lab.ask('markAnswers', { ticket, change }),
    async restart() {
      await lab.close();
      lab = openLab(folder);
    },
  };
}

async function pouring() {
  const lab = lecturer();
  await lab.write(POURING);
  return lab;
}

const marked = async (files, name) => (await pouring()).mark(files, name);
const rows = ({ students }) =>
  students.map(({ student, id, total, flags }) =>
    [student, id, total, ...flags.map(({ kind }) => kind)].filter((part) => part !== '').join(' '),
  );
const sheet = ({ csv }) => Papa.parse(csv.trim(), { header: true }).data;

describe('of one student’s files', () => {
  test.each([
    ['its name', 'a (1).json', 9],
    ['a clock that was wrong', 'b.json', 23],
  ])('the one that extends the others counts, whatever %s says', async (_, name, hour) => {
    const marks = await marked({
      'a.json': saved('Ada', '1', RIGHT, { hour: 10 }),
      [name]: saved('ada', '1', HALF, { hour }),
    });
    expect(rows(marks)).toEqual(['Ada 1 2']);
    expect(marks.skipped).toMatchObject([{ reason: 'It is an earlier save of c.zip/a.json.' }]);
  });

  test('an essay that was still being written is no conflict', async () => {
    const { students } = await marked({
      'a.json': saved('Ada', '1', { q3: essay('It is too low.') }, { hour: 10 }),
      'b.json': { ...saved('Ada', '1', { q3: essay('Becau') }), unfinished: ['q3'] },
    });
    expect(students).toMatchObject([{ file: 'c.zip/a.json', flags: [] }]);
  });

  test('the later counts in a conflict, until the lecturer chooses', async () => {
    const lab = await pouring();
    const files = {
      'a.json': saved('Ada', '1', RIGHT, { hour: 10 }),
      'b.json': saved('Ada', '1', WRONG),
    };
    expect(rows(await lab.mark(files))).toEqual(['Ada 1 2 conflict']);
    expect(rows(await lab.change({ kind: 'file', file: 'c.zip/b.json' }))).toEqual(['Ada 1 0']);
    await lab.restart();
    expect(rows(await lab.mark(files, 'again.zip'))).toEqual(['Ada 1 0']);

    const unseen = saved('Ada', '1', { ...RIGHT, q2: number(7) }, { hour: 11 });
    expect(rows(await lab.mark({ ...files, 'c.json': unseen }))).toEqual(['Ada 1 1 conflict']);
  });
});

describe('namesakes', () => {
  const [right, wrong] = [RIGHT, WRONG].map((answers) => savedByRelease('Li Wei', answers));

  test('with different ids are two rows', async () => {
    const files = { a: saved('Li Wei', '007', RIGHT), b: saved('Li Wei', '7', RIGHT) };
    expect(rows(await marked(files)).sort()).toEqual(['Li Wei 007 2', 'Li Wei 7 2']);
  });

  test.each([
    ['Moodle', (user) => `Li Wei_${user}_assignsubmission_file/a.json`],
    ['Canvas', (user) => `weili_${user}_9${user}_a.json`],
    ['Blackboard', (user) => `Week 3_wei${user}_attempt_2026-01-31-09-30-00_a.json`],
    ['Brightspace', (user) => `${user}-55 - Li Wei - Jan 31, 2026 930 AM/a.json`],
  ])('with different accounts on %s are two rows', async (_, pathOf) => {
    const marks = await marked({ [pathOf(101)]: right, [pathOf(102)]: wrong });
    expect(rows(marks)).toEqual(['Li Wei 2', 'Li Wei 0']);
  });

  test('in folders of their own are two rows, which the lecturer can join', async () => {
    const lab = await pouring();
    const files = { 'lw1/a.json': savedByRelease('Li Wei', HALF), 'lw2/a.json': right };
    expect(rows(await lab.mark(files))).toEqual(['Li Wei 1 namesake', 'Li Wei 2 namesake']);
    const joined = await lab.change({ kind: 'row', file: 'c.zip/lw1/a.json', isOwn: false });
    expect(rows(joined)).toEqual(['Li Wei 2']);
  });

  test('with nothing to tell them apart are one flagged row, which the lecturer can split', async () => {
    const lab = await pouring();
    expect(rows(await lab.mark({ 'a.json': right, 'b.json': wrong }))).toEqual([
      'Li Wei 0 conflict',
    ]);
    const split = await lab.change({ kind: 'row', file: 'c.zip/a.json', isOwn: true });
    expect(rows(split)).toEqual(['Li Wei 2', 'Li Wei 0']);
  });

  test('a folder of late work is nobody’s own', async () => {
    const files = { 'on time/a.json': savedByRelease('Li Wei', HALF), 'late/a.json': right };
    expect(rows(await marked(files))).toEqual(['Li Wei 2 merged']);
  });

  test('two people who typed one id are two flagged rows', async () => {
    const files = { a: saved('Ada', '1', RIGHT), b: saved('Bo', '1', WRONG) };
    expect(rows(await marked(files))).toEqual(['Ada 1 2 identity', 'Bo 1 0 identity']);
  });

  test.each(['2025-26 - Algorithms/c.zip', 'cs_101_2026_week3.zip'])(
    'the lecturer’s own %s is not taken for one student’s account',
    async (name) => {
      const files = { a: savedByRelease('Dan Lee', RIGHT), b: savedByRelease('Dana Lee', HALF) };
      expect(rows(await marked(files, name))).toEqual(['Dan Lee 2', 'Dana Lee 1']);
    },
  );
});

test('a student who handed in only a stray file is named', async () => {
  const marks = await marked({
    'Ada_1_assignsubmission_file/a.json': saved('Ada', '1', RIGHT),
    'Ada_1_assignsubmission_file/notes.pdf': '%PDF',
    'Bo_2_assignsubmission_file/notes.pdf': '%PDF',
  });
  expect(marks.missing).toEqual(['Bo']);
});

describe('across versions', () => {
  const REWORDED = POURING.replace('How high is the level', 'How high is the water level');
  const CHANGED = POURING.replace('{{beta}} within 0.05', '{{opening d}} within 0.05');
  const answering = (source, answers) => saved('Bo', '2', answers, { lesson: lessonOf(source) });

  test.each(['handOut', 'write'])('a reworded question keeps its answers (%s)', async (first) => {
    const lab = lecturer();
    await lab[first](POURING);
    await lab.handOut(REWORDED);
    const marks = await lab.mark({ a: saved('Ada', '1', RIGHT), b: answering(REWORDED, RIGHT) });
    expect(rows(marks)).toEqual(['Ada 1 2', 'Bo 2 2']);
    expect(marks.questions[1]).toMatchObject({
      question: expect.stringContaining('water'),
      right: 2,
    });
  });

  test('a moved question keeps its answers, and a new one is flagged', async () => {
    const lab = lecturer();
    await lab.write(POURING.replace('@predict', '@predict number {{opening d}}: Offer?\n$&'));
    const [{ answers, flags }] = (await lab.mark({ a: saved('Ada', '1', RIGHT) })).students;
    expect(answers.map(({ mark }) => mark)).toEqual([null, 1, 1, null]);
    expect(flags).toEqual([{ kind: 'question', text: 'Q1 was not in their version.' }]);
  });

  test('a changed question is marked as each student was asked it, in one table', async () => {
    const lab = lecturer();
    await lab.handOut(POURING);
    await lab.handOut(CHANGED);
    const marks = await lab.mark({ a: saved('Ada', '1', RIGHT), b: answering(CHANGED, RIGHT) });
    expect(rows(marks)).toEqual(['Ada 1 2', 'Bo 2 1']);
    expect(marks.notes).toEqual(['Q2 has changed. For 1 student, it is marked as it was asked.']);
  });

  test('a lesson that was handed out is marked after it is removed', async () => {
    const lab = lecturer();
    await lab.handOut(POURING);
    await lab.ask('removeLesson', { id: 'own: Pouring' });
    expect(rows(await lab.mark({ RELEASED }))).toEqual(['Zoë Example 2']);
  });

  test('a changed question whose text is lost is left to the lecturer', async () => {
    const lab = lecturer();
    await lab.write(CHANGED);
    const marks = await lab.mark({ a: saved('Ada', '1', RIGHT) });
    expect(rows(marks)).toEqual(['Ada 1 1 question']);
    expect(marks.students[0].answers[1]).toMatchObject({ answer: '1.05', mark: null });
    const scored = await lab.change({ kind: 'score', file: 'c.zip/a', question: 'q2', mark: 1 });
    expect(rows(scored)).toEqual(['Ada 1 2']);
  });

  test('a released file of an unknown version is marked on the lecturer’s word', async () => {
    const lab = lecturer();
    await lab.write(REWORDED);
    expect(await lab.mark({ RELEASED })).toMatchObject({ students: [], missing: ['Zoë Example'] });
    expect(rows(await lab.change({ kind: 'reworded', isSo: true }))).toEqual(['Zoë Example 2']);
  });

  test('the second release’s library keeps its lesson, answers and hand-out, and takes scores', async () => {
    const folder = scratchFolder();
    cpSync('fixtures/answers/library-2.sqlite', join(folder, 'home', 'library.sqlite'));
    const lab = lecturer(folder);
    const id = 'own: Pouring';
    expect((await lab.ask('lessonDraft', { id })).source).toBe(POURING);
    expect((await lab.ask('attempt', { id })).answers).toEqual({ q1: choice(0, 1) });

    await lab.ask('writeLesson', { id, source: CHANGED });
    expect(rows(await lab.mark({ RELEASED }))).toEqual(['Zoë Example 2']);
    await lab.change({ kind: 'score', file: 'c.zip/RELEASED', question: 'q3', mark: 1 });
    await lab.restart();
    expect(rows(await lab.mark({ RELEASED }))).toEqual(['Zoë Example 3']);
  });
});

describe('with @vary', () => {
  const VARIED = POURING.replace('\n', '\n@vary\n').replace('within 0.05', 'within 0.001');
  const sets = setsOf('', VARIED, true).map(({ lesson }) => lesson);
  const levelIn = (lesson) => ({ q2: number(questionsOf(lesson)[1].target.value) });
  const [adas, bos] = ['1', '2'].map((id) => setFor(sets, id));

  test.each([
    ['as it was handed out', VARIED],
    ['since reworded', VARIED.replace('How high', 'Just how high')],
  ])('each student is marked by their own set, with the lesson %s', async (_, source) => {
    const lab = lecturer();
    await lab.write(source);
    const marks = await lab.mark({
      a: saved('Ada', '1', levelIn(adas), { lesson: adas }),
      b: saved('Bo', '2', levelIn(adas), { lesson: bos }),
      c: saved('Cy', '3', levelIn(lessonOf(VARIED)), { lesson: setFor(sets, '3') }),
    });
    expect(rows(marks)).toEqual(['Ada 1 1', 'Bo 2 0', 'Cy 3 0']);
    expect(marks.students.slice(0, 2).map(({ set }) => set)).toEqual([adas.set, bos.set]);
  });

  test('a file with somebody else’s set is flagged', async () => {
    const lab = lecturer();
    await lab.write(VARIED);
    const marks = await lab.mark({ b: saved('Bo', '2', levelIn(adas), { lesson: adas }) });
    expect(rows(marks)).toEqual(['Bo 2 1 set']);
  });
});

describe('the lecturer’s marks', () => {
  const files = {
    a: saved('Li Wei', '007', { ...WRONG, q3: essay('Too low.') }),
    b: saved('Li Wei', '8', { ...WRONG, q3: essay('Too low.') }),
  };
  const score = (question, mark) => ({ kind: 'score', file: 'c.zip/a', question, mark });

  test('outlast a restart, a rewording and new file names, and reach the CSV', async () => {
    const lab = await pouring();
    await lab.mark(files);
    await lab.change({ kind: 'worth', question: 'q3', worth: 5 });
    await lab.change(score('q3', 3.5));
    await lab.change(score('q2', 1));
    await lab.restart();
    await lab.write(POURING.replace('left out', 'left out here'));

    const marks = await lab.mark({ 'x/1.json': files.b, 'x/2.json': files.a }, 'again.zip');
    expect(rows(marks)).toEqual(['Li Wei 007 4.5', 'Li Wei 8 0']);
    expect(marks.csv.split('\r\n')[0]).toBe(
      '\ufeffstudent,score,out_of,percent,q1,q2,q3,file,id,q3_score,total,total_out_of,flags',
    );
    expect(Object.values(sheet(marks)[0]).join('|')).toBe(
      'Li Wei|1|2|50|0|1|Too low.|again.zip/x/2.json|="007"|3.5|4.5|7|',
    );
  });

  test('can be taken back, and cannot pass what the question is worth', async () => {
    const lab = await pouring();
    await lab.mark(files);
    await expect(lab.change(score('q3', 2))).rejects.toThrow('Q3 is out of 1.');
    await lab.change(score('q3', 1));
    await expect(lab.change({ kind: 'worth', question: 'q3', worth: 0.5 })).rejects.toThrow(
      'already has more',
    );
    expect(await lab.change(score('q3', null))).toMatchObject({
      totalOutOf: 2,
      students: [{ total: 0 }, { total: 0 }],
    });
  });

  test('do not pass to another answer', async () => {
    const lab = await pouring();
    await lab.mark(files);
    await lab.change(score('q3', 1));
    const rewritten = saved('Li Wei', '007', { ...WRONG, q3: essay('No idea.') });
    expect(rows(await lab.mark({ a: rewritten }))).toEqual(['Li Wei 007 0 score']);
  });
});

test.each([
  ['007', '="007"'],
  ['12345678901234567890', '="12345678901234567890"'],
  ['1E5', '="1E5"'],
  ['s007', 's007'],
  ['=1+1', "'=1+1"],
  ['1"&A1&"', '1"&A1&"'],
])('the id %s stays text in a spreadsheet', async (id, cell) => {
  expect(sheet(await marked({ a: saved('Ada', id, RIGHT) }))[0].id).toBe(cell);
});
