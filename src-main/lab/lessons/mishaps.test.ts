import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { canMount, smallDisk } from '../testing/disk.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';

const PAGE = 4096;
const QUESTION = '@at v5 arrive\n@predict number {{beta}}: How high?\n';
const lessonCalled = (title, words = 10) =>
  `# ${title}\n## One\n${QUESTION}${'word '.repeat(words)}`;
const TEXTS = [lessonCalled('Short'), lessonCalled('Long', 3000), lessonCalled('Last', 1000)];

const libraryIn = (folder) => join(folder, 'home', 'library.sqlite');
const cut = (bytes) => (path) => truncateSync(path, statSync(path).size - bytes);
const overwrite = (path, start, length, byte) =>
  writeFileSync(path, readFileSync(path).fill(byte, start, start + length));
const told = async (lab) => (await lab.ask('snapshot')).notices.map(({ text }) => text).join('\n');

async function draft(lab, source) {
  const { id } = (await lab.ask('addLessonPage', { tick: 1 })).lesson;
  return (await lab.ask('writeLesson', { id, source })).lesson;
}

async function textsIn(lab) {
  const own = (await lab.ask('lessons')).filter(({ isOwn }) => isOwn);
  const drafts = await Promise.all(own.map(({ id }) => lab.ask('lessonDraft', { id })));
  return drafts.map(({ source }) => source).sort();
}

const handOut = (lab, { id }) =>
  lab.writing(join(scratchFolder(), 'out.html'), 'exportLessons', { ids: [id] });

async function scoreFor(lab, { title, version }) {
  const answers = { q1: { kind: 'number', value: 1.05 } };
  const text = JSON.stringify({
    ocsLabAnswers: 1,
    student: 'A',
    lesson: { title, version },
    answers,
  });
  const upload = join(scratchFolder(), 'upload');
  writeFileSync(upload, JSON.stringify([{ name: 'A', text }]));
  return (await lab.ask('markAnswers', { ticket: lab.ticketFor(upload) })).students[0].score;
}

/** A lab with three drafts, and a lesson that was handed out and then removed. */
async function atWork(folder) {
  const lab = openLab(folder);
  const handed = await draft(lab, lessonCalled('Handed out'));
  await handOut(lab, handed);
  await lab.ask('removeLesson', { id: handed.id });
  for (const text of TEXTS) await draft(lab, text);
  await told(lab);
  return { lab, handed };
}

async function expectWhole(lab, handed) {
  expect(await textsIn(lab)).toEqual(TEXTS.toSorted());
  expect(await scoreFor(lab, handed)).toBe(1);
}

describe('between two launches', () => {
  test.each([
    ['loses its last page', cut(PAGE)],
    ['loses its last byte', cut(1)],
    ['is cut to 50 bytes', (path) => truncateSync(path, 50)],
    ['is emptied', (path) => truncateSync(path, 0)],
    ['is deleted', (path) => rmSync(path)],
    ['gets a foreign header', (path) => overwrite(path, 0, 100, 120)],
  ])('a library that %s is recovered, and the user is told once', async (_, mishap) => {
    const folder = scratchFolder();
    const { lab, handed } = await atWork(folder);
    await lab.close();
    mishap(libraryIn(folder));
    const bytes = existsSync(libraryIn(folder)) ? readFileSync(libraryIn(folder)) : '';

    const next = openLab(folder);
    expect(await told(next)).toMatch(/^The library.*has recovered them/);
    await expectWhole(next, handed);
    if (bytes.length > 0) expect(readFileSync(`${libraryIn(folder)}.damaged`)).toEqual(bytes);
    await next.close();
    expect(await told(openLab(folder))).toBe('');
  });

  test('no work is lost with any one page, whether zeros or noise take its place', async () => {
    const first = scratchFolder();
    const { lab, handed } = await atWork(first);
    await lab.close();
    const library = new Sqlite(libraryIn(first));
    const pages = library.prepare('SELECT pageno, pagetype FROM dbstat').all();
    library.close();
    for (const { pageno, pagetype } of pages) {
      const folder = scratchFolder();
      cpSync(first, folder, { recursive: true });
      // Noise inside a text is a text like any other, and only a checksum could tell.
      const byte = pagetype === 'overflow' || pageno % 2 === 0 ? 0 : 0xa5;
      overwrite(libraryIn(folder), (pageno - 1) * PAGE, PAGE, byte);
      const next = openLab(folder);
      await expectWhole(next, handed);
      await next.close();
    }
  });

  test('with no spare, as a release left it, the rows are recovered from the file', async () => {
    const folder = scratchFolder();
    const { lab, handed } = await atWork(folder);
    await lab.close();
    rmSync(`${libraryIn(folder)}.spare`);
    cut(PAGE)(libraryIn(folder));
    const next = openLab(folder);
    expect(await told(next)).toMatch(/was damaged.*recovered what it could.*sqlite\.damaged/);
    await expectWhole(next, handed);
  });

  test('a released library that is cut short is migrated as it is recovered', async () => {
    const folder = scratchFolder();
    cpSync('fixtures/sessions/library-1.sqlite', libraryIn(folder));
    cut(PAGE)(libraryIn(folder));
    const lab = openLab(folder);
    expect((await lab.ask('lessons'))[4].progress).toEqual({ page: 3, finished: [0, 1, 2] });
    expect(await told(lab)).toMatch(/was damaged/);
  });

  test('a second mishap does not replace the first damaged file', async () => {
    const folder = scratchFolder();
    await (await atWork(folder)).lab.close();
    for (const name of ['damaged', 'damaged-2']) {
      cut(name.length)(libraryIn(folder));
      const lab = openLab(folder);
      expect(await told(lab)).toContain(`library.sqlite.${name}.`);
      await lab.close();
    }
  });
});

// Windows does not let an open file be deleted or moved.
describe.skipIf(process.platform === 'win32')('an open library', () => {
  const replace = (path) => {
    cpSync('fixtures/sessions/library-1.sqlite', `${path}.new`);
    renameSync(`${path}.new`, path);
  };

  test.each([
    ['deleted', (path) => rmSync(path), /written it back/],
    ['moved', (path) => renameSync(path, `${path}.moved`), /written it back/],
    ['deleted with its folder', (path) => rmSync(join(path, '..'), { recursive: true }), /it back/],
    ['replaced', replace, /^$/],
    ['cut short', cut(PAGE), /was damaged/],
  ])('goes on when it is %s', async (_, mishap, words) => {
    const folder = scratchFolder();
    const { lab, handed } = await atWork(folder);
    mishap(libraryIn(folder));
    const { id } = await draft(lab, lessonCalled('New'));
    expect(await told(lab)).toMatch(words);
    await lab.ask('removeLesson', { id });
    rmSync(libraryIn(folder));
    await lab.close();
    await expectWhole(openLab(folder), handed);
  });

  test('gets a spare and is written back while the lab is idle', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const [folder, afterKill] = [scratchFolder(), scratchFolder()];
    const { handed } = await atWork(folder);
    rmSync(libraryIn(folder));
    vi.advanceTimersToNextTimer();
    cpSync(folder, afterKill, { recursive: true });
    truncateSync(libraryIn(afterKill), 0);
    await expectWhole(openLab(afterKill), handed);
  });

  test('is shared again by two labs after it is deleted', async () => {
    const folder = scratchFolder();
    const labs = [openLab(folder), openLab(folder)];
    await draft(labs[0], TEXTS[0]);
    rmSync(libraryIn(folder));
    await draft(labs[0], TEXTS[1]);
    await draft(labs[1], TEXTS[2]);
    for (const lab of labs) expect(await textsIn(lab)).toEqual(TEXTS.toSorted());
  });
});

test('a kill at any write loses no text that was confirmed', async () => {
  const folder = scratchFolder();
  for (const at of fc.sample(fc.nat(40), { seed: 7, numRuns: 4 })) {
    const crash = JSON.stringify({ folder, kind: 'lesson', at });
    const script = join(import.meta.dirname, '../testing/crashing.ts');
    const { stdout } = spawnSync(process.execPath, [script, crash], { encoding: 'utf8' });
    const [, id, count] = /typed (.*) (\d+)\n$/.exec(stdout);
    const lab = openLab(folder);
    const { source } = await lab.ask('lessonDraft', { id });
    expect([0, 1]).toContain(source.match(/word/g).length - Number(count));
    expect(await told(lab)).toBe('');
    await lab.close();
  }
});

describe('one lesson, written in two places,', () => {
  const [START, MINE, THEIRS] = ['Start', 'Mine', 'Theirs'].map((title) => lessonCalled(title));

  async function twoLabs() {
    const folder = scratchFolder();
    const [one, other] = [openLab(folder), openLab(folder)];
    const { id } = await draft(one, START);
    await other.ask('lessonDraft', { id });
    await told(other);
    return { one, other, id };
  }

  test('keeps both texts of two labs, and makes one copy', async () => {
    const { one, other, id } = await twoLabs();
    await one.ask('writeLesson', { id, source: MINE });
    await other.ask('lessons');
    expect((await other.ask('writeLesson', { id, source: THEIRS })).hasNotices).toBe(true);
    await other.ask('writeLesson', { id, source: `${THEIRS}more` });
    expect(await told(other)).toMatch(/^“Mine” was also changed elsewhere/);
    expect(await textsIn(one)).toEqual([MINE, `${THEIRS}more`]);
  });

  test('stays one lesson if the labs take turns', async () => {
    const { one, other, id } = await twoLabs();
    await one.ask('writeLesson', { id, source: MINE });
    await other.ask('lessonDraft', { id });
    await other.ask('writeLesson', { id, source: THEIRS });
    expect(await textsIn(one)).toEqual([THEIRS]);
  });

  test('keeps both texts of two tabs', async () => {
    const { one, id } = await twoLabs();
    for (const source of [MINE, THEIRS]) await one.ask('writeLesson', { id, source, base: START });
    expect(await textsIn(one)).toEqual([MINE, THEIRS]);
  });

  test('comes back if it is removed in one while the other types', async () => {
    const { one, other, id } = await twoLabs();
    await one.ask('removeLesson', { id });
    await expect(one.ask('writeLesson', { id, source: MINE })).rejects.toThrow(/no longer/);
    await other.ask('writeLesson', { id, source: THEIRS });
    expect(await textsIn(one)).toEqual([THEIRS]);
  });
});

describe.skipIf(!canMount())('with the home disk full,', () => {
  test('what is typed is held, can be saved elsewhere, and is stored once there is room', async () => {
    const { folder, fill, empty } = smallDisk();
    const lab = openLab(folder);
    const { id } = await draft(lab, TEXTS[0]);
    fill();
    for (const source of [TEXTS[2], TEXTS[1]])
      await expect(lab.ask('writeLesson', { id, source })).rejects.toThrow(
        /store the lesson: the disk is full/,
      );
    expect(await lab.ask('lessonDraft', { id })).toMatchObject({
      source: TEXTS[1],
      lesson: { title: 'Long' },
    });
    const saved = join(scratchFolder(), 'saved.md');
    await lab.writing(saved, 'saveLesson', { id });
    expect(readFileSync(saved, 'utf8')).toBe(TEXTS[1]);
    empty();
    await lab.close();
    expect(await textsIn(openLab(folder))).toEqual([TEXTS[1]]);
  });

  test('a hand-out says that it is not recorded, and can be marked then and later', async () => {
    const { folder, fill, empty } = smallDisk();
    const lab = openLab(folder);
    const handed = await draft(lab, TEXTS[0]);
    fill();
    expect((await handOut(lab, handed)).notices.at(-1)).toEqual({
      kind: 'error',
      text: expect.stringMatching(/^Could not record this hand-out: the disk is full/),
    });
    await lab.ask('writeLesson', { id: handed.id, source: '# Other\n## One' }).catch(() => null);
    expect(await scoreFor(lab, handed)).toBe(1);
    empty();
    await lab.close();
    expect(await scoreFor(openLab(folder), handed)).toBe(1);
  });

  test('a hand-out is recorded at the next launch, if the lab closes before there is room', async () => {
    const { folder, fill, empty } = smallDisk();
    const lab = openLab(folder);
    const handed = await draft(lab, TEXTS[0]);
    fill();
    await handOut(lab, handed);
    await lab.close();
    empty();
    const next = openLab(folder);
    await next.ask('removeLesson', { id: handed.id });
    expect(await scoreFor(next, handed)).toBe(1);
  });

  test('a damaged library is read, and repaired once there is room', async () => {
    const { folder, fill, empty } = smallDisk();
    const first = await atWork(folder);
    await first.lab.close();
    cut(PAGE)(libraryIn(folder));
    fill();
    const lab = openLab(folder);
    expect(await told(lab)).toMatch(/was damaged.*the disk is full/);
    await expectWhole(lab, first.handed);
    expect(await told(lab)).toBe('');
    empty();
    await lab.close();
    const next = openLab(folder);
    expect(await told(next)).toBe('');
    await expectWhole(next, first.handed);
  });
});
