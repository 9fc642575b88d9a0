import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { questionsOf } from '../../../shared/lessons/answers.ts';
import { withCarriedProgress } from '../../../shared/lessons/carry-over.ts';
import { choice, saved } from '../testing/homework.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { buildLesson } from './build.ts';
import { builtInSources, retiredLessons, retiredSources } from './built-in.ts';
import { RENAMED_PAGES } from './renamed-pages.ts';
import { readScript } from './script.ts';

const RETIRED = retiredSources('lessons');
const titlesIn = (source) => readScript(source).pages.map(({ title }) => title);
const successorsOf = (id) => retiredLessons('lessons').find((one) => one.id === id).successors;
const progressOf = async (lab, id) => (await lab.ask('lesson', { id })).progress;

test.each([
  ['1-greedy', '849eaabfb0721758'],
  ['2-duality', '98b66395ba142208'],
  ['3-levels', '5a858598321f2763'],
  ['4-water-filling', '1a7d7c1cb10f32ec'],
  ['5-accounting', '99b0397152ea21f9'],
  ['6-selector', 'ad7ae350cabe3dd7'],
  ['7-ratio', '63689f4e441dc27f'],
  ['8-beyond', '1089b709f36754bb'],
])('the released %s keeps its version', (id, version) => {
  expect(buildLesson(id, RETIRED.get(id), false).lesson.version).toBe(version);
});

test('every released page has a place in the course', () => {
  const homeless = retiredLessons('lessons').flatMap(({ id, successors }) =>
    titlesIn(RETIRED.get(id)).flatMap((title, page) => (successors[page] ? [] : `${id}: ${title}`)),
  );
  expect(homeless).toEqual([]);
});

test('a title names one page of the course, and only released pages are renamed', () => {
  const titles = [...builtInSources('lessons').values()].flatMap(titlesIn);
  expect(titles.filter((title, index) => titles.indexOf(title) < index)).toEqual([]);
  for (const [id, renamed] of Object.entries(RENAMED_PAGES))
    expect(titlesIn(RETIRED.get(id))).toEqual(expect.arrayContaining(Object.keys(renamed)));
});

test.each(readdirSync('fixtures/lessons/format-1'))(
  'the first release’s %s still opens, and its pages have the numbers of the second’s',
  (name) => {
    const retitled = {
      'Independent draws stop at 1/2': 'Independent draws prove only 1/2',
      'No room left in P': 'No higher ratio in P',
    };
    const source = readFileSync(`fixtures/lessons/format-1/${name}`, 'utf8');
    const first = buildLesson('', source, true).lesson.pages;
    expect(titlesIn(RETIRED.get(name.slice(0, -3))).slice(0, first.length)).toEqual(
      first.map(({ title }) => retitled[title] ?? title),
    );
  },
);

test('progress follows pages that were moved, renamed or merged', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'released'));
  writeFileSync(join(folder, 'released', '1-old.md'), '# Old\n## A\n## B\n## C\n## D');
  writeFileSync(join(folder, '10-late.md'), '# Late\n## New\n## A');
  writeFileSync(join(folder, '2-early.md'), '# Early\n## New too\n## Bee\n## D');
  expect([...builtInSources(folder).keys()]).toEqual(['2-early', '10-late']);
  const retired = retiredLessons(folder, {
    '1-old': { B: ['2-early', 'Bee'], C: ['2-early', 'Bee'] },
  });
  const carried = (id, own) =>
    withCarriedProgress(id, own, retired, () => ({ page: 3, finished: [0, 1, 2] }));
  expect(carried('2-early', { page: 0, finished: [] })).toEqual({ page: 2, finished: [1] });
  expect(carried('10-late', { page: 0, finished: [] })).toEqual({ page: 0, finished: [1] });
  expect(carried('2-early', { page: 0, finished: [0] })).toEqual({ page: 0, finished: [0, 1] });
});

test('the first release’s progress shows on today’s pages, and under its own name', async () => {
  const folder = scratchFolder();
  cpSync('fixtures/sessions/library-1.sqlite', join(folder, 'home', 'library.sqlite'));
  const lab = openLab(folder);
  expect(await progressOf(lab, '5-accounting')).toEqual({ page: 3, finished: [0, 1, 2] });
  for (const { id, page } of successorsOf('5-accounting').slice(0, 3))
    expect((await progressOf(lab, id)).finished).toContain(page);
});

test('a stored place in a released lesson opens on the page that took its place', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  await lab.ask('lessonProgress', { id: '7-ratio', progress: { page: 8, finished: [0] } });
  await lab.ask('rememberPlace', { view: 'lessons', lesson: '7-ratio' });
  await lab.close();
  const again = openLab(folder);
  const { id, page } = successorsOf('7-ratio')[8];
  expect(await again.ask('startingPlace')).toEqual({ view: 'lessons', lesson: id });
  expect((await progressOf(again, id)).page).toBe(page);
});

test('a released lesson is listed only with work in it, and keeps its answers', async () => {
  const lab = openLab(scratchFolder());
  const listed = async () => (await lab.ask('lessons')).filter(({ id }) => RETIRED.has(id));
  expect(await listed()).toEqual([]);
  const { id, version } = await lab.ask('lesson', { id: '4-water-filling' });
  await lab.ask('recordAnswer', { id, version, question: 'q1', answer: choice(0) });
  expect(await listed()).toMatchObject([{ id, retired: { hasAnswers: true } }]);
  expect((await lab.ask('lesson', { id })).answers).toEqual({ q1: choice(0) });
});

test('the window marks answers to a released lesson that this lab never handed out', async () => {
  const folder = scratchFolder();
  const { lesson } = buildLesson('', RETIRED.get('4-water-filling'), false);
  const right = questionsOf(lesson)[0].options.flatMap(({ isRight }, at) => (isRight ? at : []));
  const text = JSON.stringify(saved('Ann', '1', { q1: choice(...right) }, { lesson }));
  writeFileSync(join(folder, 'upload'), JSON.stringify([{ name: 'ann.json', text }]));
  const lab = openLab(folder);
  const marks = await lab.ask('markAnswers', { ticket: lab.ticketFor(join(folder, 'upload')) });
  expect(marks).toMatchObject({ lesson: { version: lesson.version }, students: [{ score: 1 }] });
});
