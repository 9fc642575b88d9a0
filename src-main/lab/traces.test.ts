import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { SessionFile } from '../../db/session-file.ts';
import { ALGORITHMS } from '../../shared/run/algorithms.ts';
import { range, sum } from '../../shared/basics/arrays.ts';
import { RUN_EVENTS } from '../../shared/frames/overview.ts';
import { recordRun } from './frames/record-run.ts';
import { readTrace } from './overview/trace.ts';
import { openLab, scratchFolder, workingFile } from './testing/lab.ts';

const PAGE = { sort: 'vertex', isDescending: false, pinned: [], first: 0, rows: 200 };
const MAP = { order: 'loss', pinned: [], rows: 30, columns: 80 };
const random = (offline, online, degree = 4) => ({
  family: 'random',
  offline,
  online,
  degree,
  seed: 2,
});

test.each(ALGORITHMS)(
  '%s: stored rows, a page’s record and a comparison agree',
  async (algorithm) => {
    const folder = scratchFolder();
    const lab = openLab(folder);
    await lab.ask('generate', random(9, 25));
    const compared = await lab.ask('matchingPage', { ...PAGE, rival: algorithm });
    const { parting } = await lab.ask('runLosses', { rival: algorithm });
    const winners = async () => {
      const frames = [];
      for (const arrival of range(25)) {
        const { lastTick } = await lab.ask('frame', { tick: 0 });
        frames.push(await lab.ask('frame', { tick: ((arrival + 1) * lastTick) / 25 }));
      }
      return frames.map(({ step }) => step.winner);
    };
    const before = await winners();

    const { session } = await lab.edit({ kind: 'settings', settings: { algorithm } });
    const { rows } = await lab.ask('matchingPage', PAGE);
    expect(compared.rows.map(({ rivalHeld }) => rivalHeld)).toEqual(rows.map(({ held }) => held));
    const after = await winners();
    expect(parting?.arrival ?? -1).toBe(before.findIndex((winner, at) => winner !== after[at]));

    SessionFile.peek(workingFile(folder, session)).use(({ run, document }) =>
      expect(readTrace(run)).toEqual(
        readTrace(recordRun(document.instance(), document.settings())),
      ),
    );
  },
  30_000,
);

test('a session of format 1 has an overview', async () => {
  const lab = openLab(scratchFolder());
  const { frame } = await lab.open('fixtures/sessions/format-1.ocslab');
  const { ledger } = await lab.ask('frame', { tick: frame.lastTick });
  const { rows } = await lab.ask('matchingPage', PAGE);
  expect(sum(rows.map(({ held }) => held?.weight ?? 0))).toBeCloseTo(ledger.value, 9);
  expect(sum(rows.map(({ optimal }) => optimal?.weight ?? 0))).toBeCloseTo(ledger.optimum, 9);
  expect((await lab.ask('runTimeline')).lighterName).toBe('reset');
});

test('an empty instance has an empty overview', async () => {
  const lab = openLab(scratchFolder());
  const { counts } = (await lab.ask('newSession')).frame;
  for (const side of ['online', 'offline'])
    for (let left = counts[side]; left > 0; left--)
      await lab.edit({ kind: 'remove', side, index: 0 });
  expect(await lab.ask('runTimeline')).toMatchObject({ bins: [], tightest: null, lowest: null });
  expect(await lab.ask('runMap', { ...MAP, rival: 'greedy' })).toMatchObject({
    rows: [],
    columns: [],
  });
  expect(await lab.ask('matchingPage', PAGE)).toMatchObject({ rows: [], total: 0 });
  expect((await lab.ask('runLosses', { rival: 'greedy' })).parting).toBeNull();
  for (const event of RUN_EVENTS)
    expect(await lab.ask('nextEvent', { event, tick: 0 })).toEqual({ tick: null, vertex: null });
});

test('a run that was cut short is set against the optimum so far, until it goes on', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const { session, frame } = await lab.ask('generate', random(9, 25));
  const db = new Sqlite(workingFile(folder, session));
  for (const table of ['steps', 'levels', 'contenders'])
    db.exec(`DELETE FROM ${table} WHERE arrival >= 10`);
  db.exec('DELETE FROM optimal_matching').close();

  const optimum = async () =>
    sum((await lab.ask('matchingPage', PAGE)).rows.map(({ optimal }) => optimal?.weight ?? 0));
  const { ledger } = await lab.ask('frame', { tick: 60 });
  expect(await optimum()).toBeCloseTo(ledger.optimum, 9);
  expect((await lab.ask('runLosses', { rival: 'greedy' })).accounts[1].optimum).toBe(
    ledger.optimum,
  );
  const path = join(folder, 'short.csv');
  const { notices } = await lab.writing(path, 'exportFile', { kind: 'matching.csv' });
  expect(notices[0].text).toContain('cut short after 10 of 25 arrivals');
  expect(readFileSync(path, 'utf8')).toContain('why,incomplete');

  const end = await lab.ask('seek', { tick: frame.lastTick });
  expect(end.frame.ledger.optimum).toBeGreaterThan(ledger.optimum);
  expect(await optimum()).toBeCloseTo(end.frame.ledger.optimum, 9);
});

test('the matching exports by loss, with its labels kept as text', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const [source, target] = ['in.json', 'out.csv'].map((name) => join(folder, name));
  const online = [
    { id: '@first', weights: { a: 2, '=1+1': 2 } },
    { id: 'second', weights: { a: 3 } },
  ];
  writeFileSync(source, JSON.stringify({ offline: ['a', '=1+1'], online }));
  await lab.open(source);
  await lab.edit({ kind: 'settings', settings: { algorithm: 'greedy' } });
  await lab.writing(target, 'exportFile', { kind: 'matching.csv' });
  const { data } = Papa.parse(readFileSync(target, 'utf8'), { header: true, skipEmptyLines: true });
  expect(data).toMatchObject([
    { offline: "'=1+1", held: '', optimal: "'@first", loss: '2', cause: 'no-share', went_to: 'a' },
    { offline: 'a', held: 'second', held_weight: '3', optimal: 'second', loss: '0', why: '' },
  ]);
});

test('a large run is read once on a worker, in answers that do not grow with it', async () => {
  const events = [];
  const lab = openLab(scratchFolder(), (event) => event.type === 'overview' && events.push(event));
  const sizes = [];
  for (const scale of [1, 4]) {
    await lab.ask('generate', random(300 * scale, 2000 * scale));
    events.length = 0;
    const answers = await Promise.all([
      lab.ask('runTimeline'),
      lab.ask('runMap', MAP),
      lab.ask('matchingPage', PAGE),
      lab.ask('search', { text: '1' }),
    ]);
    sizes.push(JSON.stringify(answers).length);
    expect(events[0].progress.label).toBe('Reading the run');
    expect(events.filter(({ progress }) => progress === null)).toHaveLength(1);
  }
  expect(sizes[1]).toBeLessThan(1.6 * sizes[0]);
}, 60_000);

test('a comparison does not hold up stepping, and can be cancelled and asked for again', async () => {
  const started = Promise.withResolvers();
  const lab = openLab(scratchFolder(), ({ progress }) => {
    if (progress?.label === 'Running Two-way') started.resolve();
  });
  await lab.ask('generate', random(300, 2000));
  const outcome = lab.ask('runLosses', { rival: 'two-way' }).catch(({ message }) => message);
  await started.promise;
  expect((await lab.ask('seek', { tick: 5 })).frame.tick).toBe(5);
  await lab.ask('cancelComparison');
  expect(await outcome).toBe('cancelled');
  expect((await lab.ask('runLosses', { rival: 'two-way' })).accounts).toHaveLength(2);
}, 60_000);

test('neighbours have the first lanes, and a pinned vertex keeps one after them', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('generate', random(40, 30, 3));
  await lab.ask('pinLanes', { vertices: [39] });
  for (const arrival of range(30)) {
    const { frame } = await lab.ask('seek', { tick: 6 * arrival + 2 });
    const first = new Set([...frame.step.neighbours.map(({ vertex }) => vertex), 39]);
    expect(frame.step.neighbours).toHaveLength(3);
    expect(frame.lanes.slice(0, first.size).map(({ vertex }) => vertex)).toEqual([...first]);
    expect(await lab.ask('frame', { tick: frame.tick })).toEqual(frame);
  }
  await expect(lab.ask('pinLanes', { vertices: [40] })).rejects.toThrow('not in this instance');
  await expect(lab.ask('pinLanes', { vertices: range(5) })).rejects.toThrow('At most 4');
  await lab.ask('pinLanes', { vertices: [1, 20] });
  const { frame } = await lab.edit({ kind: 'remove', side: 'offline', index: 5 });
  expect(frame.pinned).toEqual([1]);
});

test('pins leave every contender its lane, and a pinned neighbour moves with the pour', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('generate', { family: 'triangular', offline: 40, online: 40, degree: 40, seed: 1 });
  const { step } = await lab.ask('frame', { tick: 2 });
  const shown = step.neighbours.map(({ vertex }) => vertex);
  const vertices = range(40)
    .filter((vertex) => !shown.includes(vertex))
    .slice(0, 4);
  await lab.ask('pinLanes', { vertices });
  const lanes = (await lab.ask('frame', { tick: 2 })).lanes.map(({ vertex }) => vertex);
  expect(lanes).toHaveLength(12);
  expect(lanes).toEqual(expect.arrayContaining([...vertices, ...step.draws]));
  const [stop] = await lab.ask('pour', { tick: 2 });
  expect(stop.lanes.map(({ vertex }) => vertex)).toEqual(lanes);
});

test('a comparison with another seed, m and p is the run that those settings give', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('generate', random(9, 25));
  const choices = [{ seed: 5 }, { m: 3, p: 0.65 }, { m: 8, p: 0.4, seed: 2 }];
  const rivals = [];
  for (const rivalSettings of choices)
    rivals.push((await lab.ask('runLosses', { rival: 'multiway', rivalSettings })).accounts[1]);
  for (const [index, choice] of choices.entries()) {
    await lab.edit({ kind: 'settings', settings: { m: 6, p: 0.48, seed: 1, ...choice } });
    expect((await lab.ask('runLosses')).accounts).toEqual([rivals[index]]);
  }
  await expect(
    lab.ask('runLosses', { rival: 'multiway', rivalSettings: { m: 1 } }),
  ).rejects.toThrow(/from 2 to 24/);
});
