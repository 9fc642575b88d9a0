import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { desiredLaws } from '../../engine/analysis/desired-distribution.ts';
import { isShared } from './shared-results.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';

// Both the tables and the certificates begin here. Workers run the built code, and are not spied on.
vi.mock('../../engine/analysis/desired-distribution.ts', { spy: true });
const slowHere = () => desiredLaws.mock.calls.filter(([{ m }]) => m > 7);

test('the main thread builds no slow table for a tracked session, its edits or its rolls', async () => {
  const lab = openLab(scratchFolder());
  const { frame } = await lab.edit({ kind: 'settings', settings: { algorithm: 'tracked' } });
  expect(frame.settings).toMatchObject({ m: 24, p: 0.17 });
  expect(isShared('couplings', frame.settings)).toBe(true);
  await lab.edit({ kind: 'addOffline' });
  const entrant = { multiplicity: 12, desired: 0.9, entries: Array(12).fill(0.01) };
  await lab.ask('rollRound', { p: 0.17, entrants: [entrant, entrant], seed: 1, batch: 1 });
  expect(slowHere()).toEqual([]);
  expect(desiredLaws).toHaveBeenCalled();
});

test('a redo that brings a large m back goes to a worker', async () => {
  const labels = [];
  const lab = openLab(scratchFolder(), ({ progress }) => labels.push(progress?.label));
  await lab.edit({ kind: 'settings', settings: { m: 14, p: 0.25 } });
  await lab.ask('undo', {});
  labels.length = 0;
  expect((await lab.ask('redo', {})).frame.settings.m).toBe(14);
  expect(labels).toContain('Editing');
});

test('the main thread builds no slow table for a lesson', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'lesson.md');
  writeFileSync(path, '# L\n## P\n@set algorithm=tracked m=16 p=0.24\n@at end\nText.\n');
  const lab = openLab(folder);
  const { pages } = await lab.ask('lessonFile', { ticket: lab.ticketFor(path) });
  const { guarantee } = await lab.ask('frame', { scene: pages[0].scene, tick: 0 });
  expect(guarantee).toEqual({ gamma: expect.closeTo(0.54888207805, 11), failing: [] });
  expect(slowHere()).toEqual([]);
});

test('parameters with no tournament are refused by name, and the session stays as it was', async () => {
  const lab = openLab(scratchFolder());
  const before = await lab.ask('seek', { tick: 9 });
  await expect(
    lab.edit({ kind: 'settings', settings: { algorithm: 'tracked', p: 0.9 } }),
  ).rejects.toThrow('No tournament exists for m = 24, p = 0.9: condition (26) at r = 19 fails.');
  expect(await lab.ask('snapshot', {})).toEqual(before);
});
