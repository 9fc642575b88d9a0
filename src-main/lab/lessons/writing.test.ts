import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitPages } from '../../../shared/lessons/lesson-source.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';
import { compileLesson } from './compile.ts';
import { builtInSources } from './built-in.ts';
import { withPageMoved } from './pages.ts';
import { describe, readScript } from './script.ts';

const claimsIn = (source) => describe(readScript(source)).outline.map(({ claim }) => claim);
const shown = (source) =>
  compileLesson(readScript(source)).map(({ run, beats, title, figure }, page) => ({
    title,
    claim: claimsIn(source)[page],
    figure,
    instance: run.record.instance,
    settings: run.header().settings,
    beats: beats.map(({ prediction, ...beat }) => ({
      ...beat,
      prediction: prediction && { ...prediction, key: '' },
    })),
  }));

test.each([...builtInSources('lessons')])(
  'a page of %s can be moved or removed, and every page shows what it showed',
  (_, source) => {
    const pages = shown(source);
    const place = fc.nat(pages.length - 1);
    const property = fc.property(place, fc.option(place, { freq: 3 }), (from, to) => {
      const rest = pages.toSpliced(from, 1);
      expect(shown(withPageMoved(source, from, to))).toEqual(
        to === null ? rest : rest.toSpliced(to, 0, pages[from]),
      );
    });
    fc.assert(property, { seed: 12, numRuns: 5 });
  },
);

test('a claim holds until it is changed, and stays with a page that is moved', () => {
  const source = '# T\n## A\n## B\n@claim gap\n## C\n@instance tour\n## D\n@claim\n';
  expect(claimsIn(source)).toEqual([null, 'gap', 'gap', null]);
  expect(claimsIn(withPageMoved(source, 2, 0))).toEqual(['gap', null, 'gap', null]);
  expect(claimsIn(withPageMoved(source, 1, null))).toEqual([null, 'gap', null]);
  expect(() => shown('# T\n## A\n@claim gapp')).toThrow(/^Line 3: .*gapp/);
});

test('added pages show the session’s moments, with the instance written once, whatever its labels', async () => {
  const lab = openLab(scratchFolder());
  const labels = ['two words', 'a "quote"\n## x', 'start', '#1'];
  for (const [index, label] of labels.entries())
    await lab.edit({ kind: 'rename', side: 'online', index, label });
  const ticks = [2, 10, 18, 0, 19];
  let draft;
  for (const tick of ticks) draft = await lab.ask('addLessonPage', { id: draft?.lesson.id, tick });
  expect(draft.source.match(/```instance/g)).toHaveLength(1);
  for (const [index, { scene, beats }] of draft.lesson.pages.entries())
    expect(await lab.ask('frame', { scene, tick: beats[0].tick })).toEqual(
      await lab.ask('frame', { tick: ticks[index] }),
    );

  await lab.edit({ kind: 'settings', settings: { algorithm: 'tracked', m: 24, p: 0.17 } });
  const { scene } = (await lab.ask('addLessonPage', { tick: 30 })).lesson.pages[0];
  expect(await lab.ask('frame', { scene, tick: 30 })).toEqual(await lab.ask('frame', { tick: 30 }));
});

test('a draft with a mistake survives a kill, beside its last sound text', async () => {
  const [folder, afterKill] = [scratchFolder(), scratchFolder()];
  const lab = openLab(folder);
  await lab.ask('openExample', { name: 'tour' });
  const { lesson, source } = await lab.ask('addLessonPage', { tick: 2 });
  await lab.ask('writeLesson', { id: lesson.id, source: `${source}The level is {{beta}}.` });
  await lab.ask('writeLesson', { id: lesson.id, source: `${source}The level is {{beta}}. And {{` });
  // What is on the disk while the lab is still open is what a kill would leave.
  cpSync(join(folder, 'home'), join(afterKill, 'home'), { recursive: true });
  const draft = await openLab(afterKill).ask('lessonDraft', { id: lesson.id });
  expect(draft).toMatchObject({
    source: expect.stringMatching(/And \{\{$/),
    fault: expect.stringMatching(/never closed/),
  });
  expect(JSON.stringify(draft.lesson.pages)).toContain('1.271');
});

test('an opened lesson stays listed and follows its file, and writing that is in no file is kept', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'mine.md');
  writeFileSync(path, '# Mine\n## One\nFirst');
  let lab = openLab(folder);
  const { id } = await lab.ask('lessonFile', { ticket: lab.ticketFor(path) });
  await lab.close();

  lab = openLab(folder);
  const own = async () => (await lab.ask('lessons')).filter(({ isOwn }) => isOwn);
  writeFileSync(path, '# Mine\n## One\nSecond\n## Two\n');
  expect(await own()).toMatchObject([{ id: 'own: Mine', pageCount: 2 }]);

  await lab.ask('writeLesson', { id, source: '# Mine\n## One\nIn the lab' });
  expect((await lab.ask('lessonFile', { ticket: lab.ticketFor(path) })).pageCount).toBe(1);
  writeFileSync(path, '# Mine\n## One\nElsewhere');
  const drafts = await Promise.all(
    (await own()).map((lesson) => lab.ask('lessonDraft', { id: lesson.id })),
  );
  expect(drafts.map(({ source }) => splitPages(source).pages[0])).toEqual([
    '## One\nElsewhere',
    '## One\nIn the lab',
  ]);

  await lab.writing(join(folder, 'copy.md'), 'saveLesson', { id: drafts[1].lesson.id });
  expect(readFileSync(join(folder, 'copy.md'), 'utf8')).toBe(drafts[1].source);
});

test('first answers outlast a restart and a change of prose, but not a change of question', async () => {
  const folder = scratchFolder();
  let lab = openLab(folder);
  const { lesson, source } = await lab.ask('addLessonPage', { tick: 1 });
  const { id } = lesson;
  const write = async (text) =>
    (await lab.ask('writeLesson', { id, source: source + text })).lesson;
  const { version } = await write('@predict number {{beta}} within 5%: How high?');
  for (const value of [1, 2])
    await lab.ask('recordAnswer', {
      id,
      version,
      question: 'q1',
      answer: { kind: 'number', value },
    });
  await lab.close();
  lab = openLab(folder);
  expect((await write('Look.\n@predict number {{beta}} within 5%: How high?')).answers).toEqual({
    q1: { kind: 'number', value: 1 },
  });
  expect((await write('@predict number {{P}} within 5%: How high?')).answers).toEqual({});
});

test('answers are marked by the lesson as it was handed out, whatever has become of it', async () => {
  const folder = scratchFolder();
  const source = '# Mine\n## One\n@at v5 arrive\n@predict number {{beta}}: How hihg?';
  writeFileSync(join(folder, 'mine.md'), source);
  const lab = openLab(folder);
  const first = await lab.ask('lessonFile', { ticket: lab.ticketFor(join(folder, 'mine.md')) });
  const { id } = first;
  await lab.writing(join(folder, 'mine.html'), 'exportLessons', { ids: [id] });
  const mended = await lab.ask('writeLesson', { id, source: source.replace('hihg', 'high') });

  const handIn = (student, { title, version }) => ({
    name: student,
    text: JSON.stringify({
      ocsLabAnswers: 1,
      student,
      lesson: { title, version },
      answers: { q1: { kind: 'number', value: 1.05 } },
    }),
  });
  const files = [handIn('A', first), handIn('B', first), handIn('C', mended.lesson)];
  writeFileSync(join(folder, 'upload'), JSON.stringify(files));
  const scores = async (version) => {
    const ticket = lab.ticketFor(join(folder, 'upload'));
    const { students } = await lab.ask('markAnswers', { ticket, version });
    return students.map(({ student, score }) => `${student} ${score}`);
  };
  expect(await scores(undefined)).toEqual(['A 1', 'B 1', 'C 1']);
  expect(await scores(mended.lesson.version)).toEqual(['A 1', 'B 1', 'C 1']);
  await lab.ask('removeLesson', { id });
  expect(await scores(undefined)).toEqual(['A 1', 'B 1']);
});

test('the first release’s library keeps the progress in a user’s lesson', async () => {
  const folder = scratchFolder();
  cpSync('fixtures/sessions/library-1.sqlite', join(folder, 'home', 'library.sqlite'));
  const lab = openLab(folder);
  writeFileSync(join(folder, 'mine.md'), '# Mine\n## One\n## Two');
  expect(
    (await lab.ask('lessonFile', { ticket: lab.ticketFor(join(folder, 'mine.md')) })).progress,
  ).toEqual({ page: 1, finished: [0] });
});
