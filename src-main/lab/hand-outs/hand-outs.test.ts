import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkExportTarget } from '../exports/earlier-export.ts';
import { LibraryKeeper } from '../sessions/library-keeper.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';

const SHARES = '@predict shares: Who gets a share?';
const LEVEL = '@predict number {{beta}} within 0.05: How high is the level?';
const ESSAY = '@predict text: Why is d left out?';
const lessonOf = (questions, title = 'Pouring') =>
  [`# ${title}`, '## The fifth arrival', '@at v5 arrive', ...questions, '## End', 'Done.'].join(
    '\n',
  );

async function desk(source = lessonOf([SHARES, LEVEL, ESSAY])) {
  const folder = scratchFolder();
  const [file, page] = ['mine.md', 'mine.html'].map((name) => join(folder, name));
  writeFileSync(file, source);
  const lab = openLab(folder);
  const { id, version } = await lab.ask('lessonFile', { ticket: lab.ticketFor(file) });
  const handOut = async () => {
    await lab.writing(page, 'exportLessons', { ids: [id] });
    return readFileSync(page, 'utf8');
  };
  const check = async (source) => {
    await lab.ask('writeLesson', { id, source });
    return (await lab.ask('checkHandOut', { ids: [id] }))[0];
  };
  const changes = async (...questions) =>
    (await check(lessonOf(questions))).changes.map(
      ({ kind, number, question }) => `${kind} ${number} ${question}`,
    );
  return { folder, page, lab, id, version, handOut, check, changes };
}

test('the check names what really differs from the last hand-out', async () => {
  const { handOut, changes } = await desk();
  expect(await changes(SHARES, LEVEL, ESSAY)).toEqual([]);
  await handOut();
  expect(await changes(ESSAY.replace('Why is', 'Say why'), LEVEL, SHARES)).toEqual([]);
  expect(await changes(SHARES, LEVEL.replace(/How.*/, 'Give β.'), ESSAY)).toEqual([]);
  expect(await changes(LEVEL.replace('beta', 'P'), '@predict text: What did you learn?')).toEqual([
    'changed 1 How high is the level?',
    'removed 1 Who gets a share?',
    'removed 3 Why is d left out?',
    'added 2 What did you learn?',
  ]);

  expect(await changes(SHARES, ESSAY)).toEqual(['removed 2 How high is the level?']);
  await handOut();
  expect(await changes(SHARES, ESSAY)).toEqual([]);
  expect(await changes(SHARES, LEVEL, ESSAY)).toEqual(['added 2 How high is the level?']);
});

test('options that change places change the question, and one that is reworded does not', async () => {
  const asking = (right, ...wrong) =>
    ['@predict choice: Can y fall?', `@option [x] ${right}`]
      .concat(wrong.map((label) => `@option [ ] ${label}`))
      .join('\n');
  const { handOut, changes } = await desk(lessonOf([asking('Yse', 'No', 'Rarely')]));
  await handOut();
  expect(await changes(asking('Yes', 'No', 'Rarely'))).toEqual([]);
  expect(await changes(asking('No', 'Yes', 'Rarely'))).toEqual(['changed 1 Can y fall?']);
  expect(await changes(asking('Yse', 'Rarely', 'No'))).toEqual(['changed 1 Can y fall?']);
});

test('the check gives a lesson’s mistake, and passes over a hand-out that no longer builds', async () => {
  const { folder, check } = await desk();
  expect((await check(lessonOf(['@nonsense']))).fault).toMatch(/^Pouring: Line 4/);

  const keeper = new LibraryKeeper(join(folder, 'home', 'library.sqlite'), () => undefined);
  const { library } = keeper;
  library.lessons.keepHandedOut({ version: 'older', source: lessonOf(['@nonsense']) });
  library.lessons.keepHandedOut({ version: 'oldest', source: 'No title' });
  keeper.close();
  expect(await check(lessonOf([SHARES]))).toMatchObject({ fault: null, changes: [] });
});

test('a hand-out carries none of the teacher’s answers or progress', async () => {
  const { folder, lab, id, version, handOut } = await desk();
  const untouched = await handOut();

  const keeper = new LibraryKeeper(join(folder, 'home', 'library.sqlite'), () => undefined);
  const { library } = keeper;
  library.lessons.attempts.recordAnswer(id, version, 'q3', {
    kind: 'text',
    text: 'My model answer',
  });
  library.lessons.writeProgress(id, { page: 1, finished: [0] });
  keeper.close();
  expect(await lab.ask('lesson', { id })).toMatchObject({
    answers: { q3: { text: 'My model answer' } },
    progress: { page: 1 },
  });
  // Compared as a boolean, because a failure would print both pages.
  expect((await handOut()) === untouched).toBe(true);
});

test('a page with any title can be replaced, and so can a released one', async () => {
  const { page, handOut } = await desk(lessonOf([SHARES], '<&>'.repeat(60)));
  await handOut();
  expect(() => checkExportTarget(page)).not.toThrow();
  const opening = (title) =>
    `<!doctype html>\n<meta http-equiv="Content-Security-Policy">\n<title>${title}</title>\n<style>`;
  writeFileSync(page, opening('OCS Lab'));
  expect(() => checkExportTarget(page)).not.toThrow();
  writeFileSync(page, opening('My notes – OCS Lab'));
  expect(() => checkExportTarget(page)).toThrow(/not an earlier export/);
});
