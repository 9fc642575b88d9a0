import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parametersOf } from '../../../shared/studies/comparison.ts';
import { checkExportTarget } from '../exports/earlier-export.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';

const RELEASED = resolve('fixtures/sessions/format-1-studies');

async function exported(lab, kind) {
  const path = join(scratchFolder(), kind);
  await lab.writing(path, 'exportFile', { kind });
  return readFileSync(path, 'utf8');
}

test('the studies of format 1 open, and export as they did, before and after a new run', async () => {
  const lab = openLab(scratchFolder());
  await lab.open(`${RELEASED}.ocslab`);
  const { experiment, sweep, isStale } = await lab.ask('studies');
  expect([experiment.results.length, sweep.points.length, isStale]).toEqual([4, 144, false]);
  expect(parametersOf(experiment.results[0], experiment)).toEqual({ m: 4, p: 0.59 });

  const summary = readFileSync(`${RELEASED}.csv`, 'utf8');
  const trials = await exported(lab, 'trials.csv');
  expect(await exported(lab, 'experiment.csv')).toBe(summary);
  await lab.ask('simulate', { trials: 20 });
  expect(await exported(lab, 'experiment.csv')).toBe(summary);
  expect(await exported(lab, 'trials.csv')).toBe(trials);
});

test('a session’s m and p go only to the algorithm that they were chosen for', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('openExample', { name: 'gap' });
  await lab.edit({ kind: 'settings', settings: { algorithm: 'tracked', m: 12, p: 0.3 } });
  await lab.ask('simulate', { trials: 10, algorithms: ['ranking', 'tracked', 'multiway'] });
  const { experiment } = await lab.ask('studies');
  expect(experiment.results.map((result) => parametersOf(result, experiment))).toEqual([
    null,
    { m: 12, p: 0.3 },
    { m: 6, p: 0.48 },
  ]);
  const summary = await exported(lab, 'experiment.csv');
  expect(summary).toMatch(/^ranking,0\.632\d+,the vertex-weight condition,,/m);
  expect(summary).toMatch(/^tracked,.*,12,0\.3,1\r$/m);
});

test('greedy can be the only algorithm', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('openExample', { name: 'greedy-half' });
  await lab.ask('simulate', { trials: 10, algorithms: ['greedy'] });
  expect((await lab.ask('studies')).experiment).toMatchObject({
    trials: 10,
    results: [{ mean: 1 }],
  });
  expect(await exported(lab, 'trials.csv')).toContain('trial');
});

test('a shuffled experiment says so in its exports, which a later export may replace', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('openExample', { name: 'tour' });
  await lab.ask('simulate', { trials: 20, algorithms: ['greedy'], order: 'random' });
  expect(await exported(lab, 'trials.csv')).toMatch(/greedy,order\r\n(.*,random\r\n){20}$/);
  for (const kind of ['trials.csv', 'experiment.csv']) {
    const path = join(scratchFolder(), kind);
    await lab.writing(path, 'exportFile', { kind });
    expect(() => checkExportTarget(path)).not.toThrow();
  }
});

test('an experiment with flags and clocks keeps D, and exports it with each standing', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('openExample', { name: 'tour' });
  await lab.ask('simulate', { trials: 10, algorithms: ['flags', 'clocks'] });
  const [flags, clocks] = (await lab.ask('studies')).experiment.results;
  expect(flags).toMatchObject({ primal: null, dual: expect.closeTo(24.3984375, 9) });
  expect(clocks).not.toHaveProperty('dual');
  const summary = await exported(lab, 'experiment.csv');
  expect(summary).toMatch(/,seed,dual,standing\r\nflags,.*,24\.398\d+,.*from memory/);
  expect(summary).toMatch(/^clocks,.*,,.*not yet peer reviewed/m);
});
