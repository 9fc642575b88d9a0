import Sqlite from 'better-sqlite3';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openLab, scratchFolder } from '../testing/lab.ts';

/** One vertex with the weights 1 to 60. After an experiment, the last was edited to 70. */
const RISING = 'fixtures/sessions/format-1-rising.ocslab';
const END = { tick: 1e6 };
const setWeight = (arrival, weight) => ({ kind: 'setWeight', vertex: 0, arrival, weight });

async function openRising(sql = '') {
  const folder = scratchFolder();
  const path = join(folder, 'rising.ocslab');
  copyFileSync(RISING, path);
  new Sqlite(path).exec(sql).close();
  const lab = openLab(folder);
  await lab.open(path);
  return lab;
}

const isStale = async (lab) => (await lab.ask('studies')).isStale;

test('a run with unmerged bands goes on to the end that it had', async () => {
  const stored = (await (await openRising()).ask('seek', END)).frame;
  const cuts = ['steps', 'levels', 'contenders', 'optimal_matching'].map(
    (table) => `DELETE FROM ${table} WHERE arrival >= 55;`,
  );
  const lab = await openRising(cuts.join(''));
  const resumed = (await lab.ask('seek', END)).frame;
  expect(stored.lanes[0].bands).toHaveLength(60);
  expect(resumed.lanes[0].bands.length).toBeLessThan(45);
  expect(resumed.lanes[0].held).toEqual(stored.lanes[0].held);
  for (const total of ['primal', 'dual', 'value'])
    expect(resumed.ledger[total]).toBeCloseTo(stored.ledger[total], 11);

  // Arrival 55 starts from unmerged bands and ends with merged ones.
  for (const arrival of [55, 59]) {
    const tick = resumed.tick - (59 - arrival) * (resumed.tick / 60);
    const { step, lanes } = (await lab.ask('seek', { tick })).frame;
    const [poured] = (await lab.ask('pour', { tick })).find((stop) => stop.poured === 1).lanes;
    expect(step.label).toBe(`v${arrival + 1}`);
    expect(poured.primal).toBeCloseTo(lanes[0].primal, 11);
    for (const { upTo, y } of lanes[0].bands) {
      expect(poured.bands.find((band) => band.upTo === upTo).y).toBeCloseTo(y, 14);
      const proof = await lab.ask('level', { tick, vertex: 0, level: upTo - 0.5 });
      expect(proof).toMatchObject({ holds: true, after: { y: expect.closeTo(y, 14) } });
    }
  }
});

test('a stale experiment of format 1 is current again once the edit is undone', async () => {
  const lab = await openRising();
  expect(await isStale(lab)).toBe(true);
  await lab.ask('undo');
  expect(await isStale(lab)).toBe(false);
});

test.each([
  ['of format 1', () => undefined],
  ['made today', (lab) => lab.ask('simulate', { trials: 10 })],
])('an experiment %s is stale after an edit of the last bit', async (_, prepare) => {
  const lab = await openRising('UPDATE edges SET weight = 60 WHERE arrival = 59');
  await prepare(lab);
  expect(await isStale(lab)).toBe(false);
  await lab.edit(setWeight(0, 1 + Number.EPSILON));
  expect(await isStale(lab)).toBe(true);
  await lab.edit(setWeight(0, 1));
  expect(await isStale(lab)).toBe(false);
});
