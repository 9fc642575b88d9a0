import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { SessionFile } from '../../../db/session-file.ts';
import { ALGORITHMS, defaultParameters } from '../../../shared/run/algorithms.ts';
import { runSteps } from '../../engine/run.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';

async function opened(name) {
  const folder = scratchFolder();
  const path = join(folder, name);
  copyFileSync(`fixtures/sessions/${name}`, path);
  const lab = openLab(folder);
  return { lab, folder, snapshot: await lab.open(path) };
}

test('a format 2 session opens whole, and its seed still gives its run', async () => {
  const { lab, snapshot } = await opened('format-2.ocslab');
  expect(snapshot.frame.settings).toEqual({ algorithm: 'tracked', m: 24, p: 0.17, seed: 8 });
  expect(snapshot.frame.guarantee).toEqual({
    gamma: expect.closeTo(0.551303864596, 9),
    failing: [],
  });
  const stops = await lab.ask('pour', { tick: 2 });
  expect(stops.find(({ poured }) => poured === 1).lanes[0].share).toBeCloseTo(0.491038587653, 9);

  SessionFile.peek('fixtures/sessions/format-2.ocslab').use(({ run, document }) => {
    const outcomes = (steps) =>
      [...steps].map(({ selection }) => [selection.draws, selection.winner]);
    expect(outcomes(runSteps(document.instance(), document.settings()))).toEqual(
      outcomes(run.steps()),
    );
  });
});

test.each(ALGORITHMS.slice(1))(
  'a format 1 session can change to %s, be saved and opened, and change back',
  async (algorithm) => {
    const { lab, folder } = await opened('format-1.ocslab');
    const before = await lab.ask('frame', { tick: 30 });
    await lab.edit({ kind: 'settings', settings: { algorithm, ...defaultParameters(algorithm) } });
    const changed = await lab.ask('frame', { tick: 14 });
    expect(changed.settings.algorithm).toBe(algorithm);
    await lab.writing(join(folder, 'changed.ocslab'));

    const other = openLab(scratchFolder());
    await other.open(join(folder, 'changed.ocslab'));
    expect(await other.ask('frame', { tick: 14 })).toEqual(changed);
    await other.ask('undo');
    expect(await other.ask('frame', { tick: 30 })).toEqual(before);
  },
);

test('a format 3 session opens whole, and its seed still gives its race', async () => {
  const { lab, snapshot } = await opened('format-3.ocslab');
  expect(snapshot.frame.settings).toMatchObject({ algorithm: 'clocks', seed: 8 });
  expect(snapshot.frame.guarantee.gamma).toBeCloseTo(0.556297869496, 9);
  const stops = await lab.ask('pour', { tick: 2 });
  expect(stops.find(({ poured }) => poured === 1).lanes[0].share).toBeCloseTo(0.4581941, 5);

  const { lanes, step } = await lab.ask('frame', { tick: 8 });
  const sharesOf = ({ sequence }) => sequence.timeline.map(({ label }) => label);
  expect(lanes.map(sharesOf)).toEqual([['v1'], ['v1', 'v2'], ['v1', 'v2'], ['v2']]);
  expect(lanes[3].sequence.timeline[0]).toMatchObject(step.stretches[2]);

  SessionFile.peek('fixtures/sessions/format-3.ocslab').use(({ run, document }) => {
    const races = (steps) =>
      [...steps].map(({ selection: { winner, stretches } }) => [
        winner,
        stretches.map(({ age, points, clock }) => [age, ...points, clock].map((n) => n.toFixed(6))),
      ]);
    expect(races(runSteps(document.instance(), document.settings()))).toEqual(races(run.steps()));
  });
});

test('a session of the clocks that has lost a stretch is refused', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'torn.ocslab');
  copyFileSync('fixtures/sessions/format-3.ocslab', path);
  const database = new Sqlite(path);
  database.exec('UPDATE levels SET stretch = NULL WHERE arrival = 1');
  database.close();
  await expect(openLab(folder).open(path)).rejects.toThrow(/levels table has an impossible row/);
});
