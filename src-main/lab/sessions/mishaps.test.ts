import Sqlite from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { copyFileSync, cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { canMount, smallDisk } from '../testing/disk.ts';
import { openLab, scratchFolder, workingFile } from '../testing/lab.ts';
import { LIGHT_SIZE } from './open-session.ts';

const seed = (value) => ({ kind: 'settings', settings: { seed: value } });
const SIZES = [
  ['small', 5],
  // Each arrival has two edges.
  ['large enough for a worker', LIGHT_SIZE / 2 + 1],
];

async function start(folder, online) {
  const lab = openLab(folder);
  await lab.ask('generate', { family: 'random', offline: 5, online, degree: 2, seed: 1 });
  await lab.edit(seed(5));
  return { lab, ...(await lab.ask('seek', { tick: 9 })) };
}

async function expectSavable(lab, frame) {
  const elsewhere = scratchFolder();
  const [saved, exported] = ['saved.ocslab', 'run.json'].map((name) => join(elsewhere, name));
  expect((await lab.writing(saved)).session.file).toEqual({ name: 'saved.ocslab', upToDate: true });
  expect((await openLab(elsewhere).open(saved)).frame).toEqual(frame);
  await lab.writing(exported, 'exportFile', { kind: 'run.json' });
  expect(JSON.parse(readFileSync(exported, 'utf8')).seed).toBe(frame.settings.seed);
}

// Windows does not let an open file be deleted or moved.
describe.skipIf(process.platform === 'win32').each(SIZES)('an open session, %s,', (_, online) => {
  test.each([
    ['it is deleted', (path) => rmSync(path)],
    ['it is moved', (path) => renameSync(path, `${path}.moved`)],
    ['its log is deleted', (path) => rmSync(`${path}-wal`)],
    ['the data folder is deleted', (path) => rmSync(join(path, '../..'), { recursive: true })],
    [
      'it is replaced',
      (path) => {
        copyFileSync('fixtures/sessions/format-1.ocslab', `${path}.new`);
        renameSync(`${path}.new`, path);
      },
    ],
  ])('goes on when %s', async (_, mishap) => {
    const folder = scratchFolder();
    const { lab, session, frame } = await start(folder, online);
    mishap(workingFile(folder, session));
    await expectSavable(lab, frame);
    mishap(workingFile(folder, session));
    const edited = await lab.edit(seed(6));
    expect(edited.notices).toMatchObject([{ text: expect.stringMatching(/written it back/) }]);
    expect(edited.frame.settings.seed).toBe(6);
    mishap(workingFile(folder, session));
    await lab.close();
    expect(await openLab(folder).ask('snapshot')).toEqual({ ...edited, notices: [] });
  });

  test('refuses edits but can be saved when it cannot be written back', async () => {
    const folder = scratchFolder();
    const { lab, frame } = await start(folder, online);
    rmSync(join(folder, 'home'), { recursive: true });
    writeFileSync(join(folder, 'home'), '');
    await expect(lab.edit(seed(6))).rejects.toThrow(/deleted or moved.*Save As/);
    await expectSavable(lab, frame);
  });

  test('keeps an experiment when it is deleted', async () => {
    const folder = scratchFolder();
    const { lab, session } = await start(folder, online);
    rmSync(workingFile(folder, session));
    await lab.ask('simulate', { trials: 10 });
    expect((await lab.ask('studies')).experiment.trials).toBe(10);
  });
});

describe.skipIf(!canMount()).each(SIZES)('with the home disk full, a session, %s,', (_, online) => {
  test('is saved to another disk', async () => {
    const { folder, fill } = smallDisk();
    const { lab } = await start(folder, online);
    fill();
    await expectSavable(lab, (await lab.ask('seek', { tick: 12 })).frame);
  });

  test('opens at start, and takes edits again once there is room', async () => {
    const { folder, fill, empty } = smallDisk();
    const first = await start(folder, online);
    await first.lab.close();
    fill();
    const lab = openLab(folder);
    expect((await lab.ask('snapshot')).frame).toEqual(first.frame);
    await expect(lab.edit(seed(6))).rejects.toThrow(/the disk is full/);
    await expectSavable(lab, (await lab.ask('seek', { tick: 12 })).frame);
    empty();
    expect((await lab.edit(seed(6))).frame.settings.seed).toBe(6);
  });
});

test.skipIf(!canMount())('the first release’s data folder opens on a full disk', async () => {
  const { folder, fill, empty } = smallDisk();
  const roomy = scratchFolder();
  const id = randomUUID();
  for (const place of [folder, roomy]) {
    cpSync('fixtures/sessions/format-1-studies.ocslab', workingFile(place, { id }));
    cpSync('fixtures/sessions/library-1.sqlite', join(place, 'home', 'library.sqlite'));
  }
  // As a working session, it has been put in the log's mode.
  new Sqlite(workingFile(folder, { id })).exec('PRAGMA journal_mode = WAL').close();
  fill();
  const [lab, other] = [openLab(folder), openLab(roomy)];
  for (const name of ['snapshot', 'lessons', 'runTimeline'])
    expect(await lab.ask(name)).toEqual(await other.ask(name));
  expect(await lab.ask('studies')).toMatchObject({ experiment: { optimum: 18 }, isStale: false });
  await expect(lab.edit(seed(6))).rejects.toThrow(/the disk is full/);
  await expectSavable(lab, (await lab.ask('seek', { tick: 12 })).frame);
  empty();
  expect((await lab.edit(seed(6))).frame.settings.seed).toBe(6);
  await lab.ask('lessonProgress', { id: '1-greedy', progress: { page: 1, finished: [0] } });
});
