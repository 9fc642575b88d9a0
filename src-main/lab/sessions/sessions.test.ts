import Sqlite from 'better-sqlite3';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { SessionFile } from '../../../db/session-file.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { fromRows } from '../../engine/testing/instances.ts';
import { SILENT } from '../jobs/control.ts';
import { openLab, scratchFolder, workingFile } from '../testing/lab.ts';
import { writeWhole } from '../whole-file.ts';
import { createSession } from './files.ts';
import { takeSteps } from './take-steps.ts';
import { runSteps } from '../../engine/run.ts';

const RELEASED = 'fixtures/sessions/format-1.ocslab';
const seed = (value) => ({ kind: 'settings', settings: { seed: value } });
const sql = (statement) => (path) => new Sqlite(path).exec(statement).close();

test('a format 1 session opens whole, even from a read-only file', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'old.ocslab');
  copyFileSync(RELEASED, path);
  chmodSync(path, 0o444);
  const lab = openLab(folder);
  const { session, frame } = await lab.open(path);
  expect(session).toMatchObject({
    title: 'First tour',
    undo: 'pin a note',
    redo: 'set the seed to 3',
    notes: [{ text: 'Who gets a share?', tick: 26 }],
  });
  expect(frame).toMatchObject({
    tick: 26,
    step: { beta: expect.closeTo(1.04755734859, 9) },
    ledger: { value: 13 },
  });
  expect((await lab.ask('redo')).frame.settings.seed).toBe(3);
  expect(readFileSync(path)).toEqual(readFileSync(RELEASED));
});

test('the screen is read from the stored rows, and not computed again', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'other.ocslab');
  copyFileSync(RELEASED, path);
  sql('UPDATE steps SET beta = 9, primal = 1')(path);
  const { frame } = await openLab(folder).open(path);
  expect(frame.step.beta).toBe(9);
  expect(frame.ledger.checks.primalCoversDual).toBe(false);
});

describe('a bad session is refused by name and left untouched', () => {
  test.each([
    [/newer version/, sql('PRAGMA user_version = 99')],
    [/another program’s SQLite/, sql('PRAGMA application_id = 0; PRAGMA journal_mode = WAL')],
    [/truncated/, (path) => writeFileSync(path, readFileSync(path).subarray(0, 9000))],
    [/empty/, (path) => writeFileSync(path, '')],
    [/not an OCS Lab session/, (path) => writeFileSync(path, 'a,b,1')],
    [
      /tables are not those/,
      sql('CREATE TRIGGER wipe AFTER UPDATE ON session BEGIN DELETE FROM edges; END'),
    ],
    [/edges table/, sql('UPDATE edges SET vertex = 77 WHERE arrival = 0 AND vertex = 0')],
    [/steps table/, sql('DELETE FROM steps WHERE arrival = 2')],
    [/damaged/, sql(`UPDATE session SET settings = '{"m": 1e9}'`)],
    [/damaged/, (path) => writeFileSync(path, readFileSync(path).fill(7, 8192, 20_000))],
  ])('%s', async (cause, spoil) => {
    const folder = scratchFolder();
    const path = join(folder, 'bad.ocslab');
    copyFileSync(RELEASED, path);
    spoil(path);
    const bytes = readFileSync(path);
    const lab = openLab(folder);
    const before = await lab.edit(seed(5));

    const { message } = await lab.open(path).catch((error) => error);
    expect(message).toMatch(cause);
    expect(message).toContain('bad.ocslab');
    expect(readFileSync(path)).toEqual(bytes);
    expect(readdirSync(folder).sort()).toEqual(['bad.ocslab', 'home']);
    expect(await lab.ask('snapshot')).toEqual(before);
  });
});

test('a saved session is one file, whole when copied while the lab is open', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'out'));
  const lab = openLab(folder);
  await lab.ask('seek', { tick: 9 });
  const { frame, session } = await lab.writing(join(folder, 'out/mine.ocslab'));
  expect(session.file).toEqual({ name: 'mine.ocslab', upToDate: true });
  expect((await lab.edit(seed(1))).session.file.upToDate).toBe(false);
  expect(readdirSync(join(folder, 'out'))).toEqual(['mine.ocslab']);

  copyFileSync(join(folder, 'out/mine.ocslab'), join(folder, 'copy.ocslab'));
  expect(new Sqlite(join(folder, 'copy.ocslab')).pragma('journal_mode', { simple: true })).toBe(
    'delete',
  );
  expect((await openLab(scratchFolder()).open(join(folder, 'copy.ocslab'))).frame).toEqual(frame);
});

test('opening something else keeps the work, which can be reopened, renamed and deleted', async () => {
  const lab = openLab(scratchFolder());
  const { session, frame } = await lab.edit(seed(5));
  const blank = await lab.ask('newSession');
  await lab.edit(seed(6));
  await lab.ask('renameSession', { session: session.id, title: "Robert'); DROP TABLE steps" });
  expect((await lab.ask('pastSessions')).map(({ title }) => title)).toEqual([
    'Untitled',
    "Robert'); DROP TABLE steps",
  ]);
  expect((await lab.ask('reopenSession', { session: session.id })).frame).toEqual(frame);
  await expect(lab.ask('deleteSession', { session: session.id })).rejects.toThrow(/is open/);
  await lab.ask('deleteSession', { session: blank.session.id });
  expect(await lab.ask('pastSessions')).toHaveLength(1);
});

test('two copies of the lab never share a working session, or overwrite each other’s save', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'ours.ocslab');
  const [first, second] = [openLab(folder), openLab(folder)];
  const original = await first.edit(seed(5));
  const copy = await second.ask('snapshot');
  expect(copy.frame).toEqual(original.frame);
  expect(copy.notices[0].text).toMatch(/another copy/);
  await second.edit(seed(6));
  expect((await first.ask('snapshot')).frame.settings.seed).toBe(5);
  await expect(second.ask('deleteSession', { session: original.session.id })).rejects.toThrow(
    /another copy/,
  );

  await first.writing(path);
  await second.writing(path);
  const theirs = readFileSync(path);
  const { notices } = await first.writing(null, 'save', { chooseName: false });
  expect(notices[0].text).toMatch(/changed or moved outside/);
  expect(readFileSync(path)).toEqual(theirs);
});

test('a save that fails says why, and the work and the old file stay', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const before = await lab.edit(seed(5));
  await expect(lab.writing(join(folder, 'gone/x.ocslab'))).rejects.toThrow(
    'Could not save x.ocslab: there is no such file or folder.',
  );
  expect(await lab.ask('snapshot')).toEqual(before);

  const path = join(folder, 'old.txt');
  writeFileSync(path, 'old');
  const halfWrite = (scratch) => {
    writeFileSync(scratch, 'ne');
    throw new Error('cut short');
  };
  expect(() => writeWhole(path, halfWrite)).toThrow('cut short');
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(folder).sort()).toEqual(['home', 'old.txt']);
});

test('a working session is never the target of a save', async () => {
  const folder = scratchFolder();
  const [first, second] = [openLab(folder), openLab(folder)];
  const working = join(
    folder,
    'home',
    'sessions',
    `${(await first.ask('snapshot')).session.id}.ocslab`,
  );
  expect((await second.open(working)).session.file).toBeNull();
  await expect(second.writing(working)).rejects.toThrow(/working sessions/);
  await expect(openLab(scratchFolder()).writing(working)).rejects.toThrow(/is open in the lab/);
});

test('reopening a file keeps unsaved work, and drops only a copy that has none', async () => {
  const folder = scratchFolder();
  const [lab, path] = [openLab(folder), join(folder, 'saved.ocslab')];
  await lab.writing(path);
  const unsaved = await lab.edit(seed(5));
  expect((await lab.open(path)).notices[0].text).toMatch(/kept in Past sessions/);
  await lab.open(path);
  expect(await lab.ask('pastSessions')).toHaveLength(2);
  const { frame } = await lab.ask('reopenSession', { session: unsaved.session.id });
  expect(frame).toEqual(unsaved.frame);
});

test('an edit that fails at its last write leaves nothing of itself', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const before = await lab.ask('seek', { tick: 42 });
  sql(`CREATE TRIGGER fail BEFORE UPDATE OF revision ON session
    BEGIN SELECT RAISE(ABORT, 'refused'); END`)(workingFile(folder, before.session));
  const logged = vi.spyOn(console, 'error').mockReturnValue();
  await expect(lab.edit(seed(5))).rejects.toThrow(/refused/);
  logged.mockRestore();
  expect(await lab.ask('snapshot')).toEqual(before);
});

test('a copy of an open session has what is still only in its log', async () => {
  const folder = scratchFolder();
  const { session } = await openLab(folder).ask('snapshot');
  sql(`UPDATE session SET title = 'In the log'`)(workingFile(folder, session));
  const copy = await openLab(scratchFolder()).open(workingFile(folder, session));
  expect(copy.session.title).toBe('In the log');
});

test('Save leaves a read-only file alone, even for an administrator', async () => {
  const folder = scratchFolder();
  const [lab, path] = [openLab(folder), join(folder, 'handed-out.ocslab')];
  await lab.writing(path);
  chmodSync(path, 0o444);
  const bytes = readFileSync(path);
  await lab.edit(seed(5));
  await expect(lab.ask('save', { chooseName: false })).rejects.toThrow(/it is read-only/);
  expect(readFileSync(path)).toEqual(bytes);
});

test.each([
  ['on the spot', 5],
  ['by a worker', 700],
])('a clean copy made %s has no history or deleted note, and is not linked', async (_, online) => {
  const folder = scratchFolder();
  const [own, clean] = ['own.ocslab', 'clean.ocslab'].map((name) => join(folder, name));
  const lab = openLab(folder);
  await lab.ask('generate', { family: 'random', offline: 5, online, degree: 2, seed: 1 });
  const note = (arrival, text) =>
    lab.edit({ kind: 'note', position: { arrival, phase: 'match' }, text });
  await note(0, 'the answer is c '.repeat(300));
  await note(0, '');
  await note(1, 'Who wins?');
  await note(2, 'the answer is d');
  await lab.ask('undo');
  const before = await lab.writing(own);
  expect(readFileSync(own).includes('the answer')).toBe(true);

  expect((await lab.writing(clean, 'saveCleanCopy', {})).session).toEqual(before.session);
  expect(readFileSync(clean).includes('the answer')).toBe(false);
  const { session, frame } = await openLab(scratchFolder()).open(clean);
  expect(session).toMatchObject({ undo: null, redo: null, notes: [{ text: 'Who wins?' }] });
  expect(frame).toEqual(before.frame);
});

test.each(['experiment.csv', 'trials.csv'])('a stale %s says so', async (kind) => {
  const folder = scratchFolder();
  const [lab, path] = [openLab(folder), join(folder, kind)];
  await lab.ask('snapshot');
  await lab.ask('simulate', { trials: 10 });
  const exported = async () => {
    const { notices } = await lab.writing(path, 'exportFile', { kind });
    return { told: notices[0].text, lines: readFileSync(path, 'utf8').trimEnd().split('\r\n') };
  };
  const fresh = await exported();
  expect(fresh.told).toMatch(/^Saved/);
  await lab.edit({ kind: 'setWeight', vertex: 0, arrival: 0, weight: 99 });
  expect(await exported()).toEqual({
    told: expect.stringMatching(/stale/),
    lines: fresh.lines.map((line, row) =>
      row === 0 ? `${line},stale` : `${line},the instance has changed since this experiment`,
    ),
  });
});

test('a saved file that is removed no longer counts as up to date', async () => {
  const folder = scratchFolder();
  const [lab, path] = [openLab(folder), join(folder, 'saved.ocslab')];
  expect((await lab.writing(path)).session.file.upToDate).toBe(true);
  rmSync(path);
  expect((await lab.ask('snapshot')).session.file.upToDate).toBe(false);
});

test('an experiment survives the reopening of its session’s file', async () => {
  const folder = scratchFolder();
  const [lab, path] = [openLab(folder), join(folder, 'saved.ocslab')];
  const { session } = await lab.writing(path);
  await Promise.all([lab.ask('simulate', { trials: 1000 }), lab.open(path)]);
  await lab.ask('reopenSession', { session: session.id });
  expect((await lab.ask('studies')).experiment.trials).toBe(1000);
});

test('a save clears up after a killed one, but not after one that may still be running', () => {
  const folder = scratchFolder();
  const [old, fresh] = ['0', '1'].map((digit) => `.ocs-lab-${digit.repeat(36)}.tmp`);
  for (const name of [old, fresh]) writeFileSync(join(folder, name), '');
  utimesSync(join(folder, old), 0, 0);
  writeWhole(join(folder, 'saved'), () => undefined);
  expect(readdirSync(folder).sort()).toEqual([fresh, 'saved']);
});

test('a damaged last session is left alone, and the lab opens the first example', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const { session } = await lab.ask('newSession');
  await lab.close();
  const path = join(folder, 'home/sessions', `${session.id}.ocslab`);
  writeFileSync(path, 'spoilt');
  const { notices, frame } = await openLab(folder).ask('snapshot');
  expect(notices[0].text).toMatch(/left as it is/);
  expect(frame.counts.edges).toBe(11);
  expect(readFileSync(path, 'utf8')).toBe('spoilt');
});

test('a run past the limit on bands stops with a message and keeps its steps', () => {
  const path = join(scratchFolder(), 'long.ocslab');
  const document = {
    instance: fromRows(range(20).map((index) => [2 ** index])),
    settings: DEFAULT_SETTINGS,
    notes: [],
  };
  expect(
    createSession(path, 'long', document, (file) => takeSteps(file, document, SILENT, 60)),
  ).toMatch(/stopped after 10 arrivals/);
  expect(SessionFile.peek(path).use((file) => file.run.header().steps)).toBe(10);
});

test('a long run on a worker can be cancelled, and goes on to the same end', async () => {
  const recipe = { family: 'random', offline: 1000, online: 10_000, degree: 8, seed: 1 };
  let shouldCancel = true;
  const lab = openLab(scratchFolder(), ({ progress }) => {
    if (shouldCancel && progress?.fraction > 0) void lab.ask('cancel');
  });
  expect((await lab.ask('generate', recipe)).notices[0].text).toMatch(/Stopped after/);
  shouldCancel = false;
  const resumed = await lab.ask('seek', { tick: 60_000 });
  await lab.ask('generate', recipe);
  expect(resumed.frame.tick).toBe(60_000);
  expect((await lab.ask('seek', { tick: 60_000 })).frame).toEqual(resumed.frame);
});

test('a format 1 session’s seed still gives the coins that it stored', () => {
  SessionFile.peek(RELEASED).use(({ run, document }) => {
    const outcomes = (steps) =>
      [...steps].map(({ selection }) => [selection.darts, selection.winner]);
    expect(outcomes(runSteps(document.instance(), document.settings()))).toEqual(
      outcomes(run.steps()),
    );
  });
});
