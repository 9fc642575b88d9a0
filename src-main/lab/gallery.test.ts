import { expect, test } from 'vitest';
import { range } from '../../shared/basics/arrays.ts';
import { FAMILIES } from '../../shared/studies/gallery.ts';
import { countsOf } from '../../shared/run/instance.ts';
import { edgeCountOf, generate } from '../engine/generators.ts';
import { openLab, scratchFolder } from './testing/lab.ts';

const disposals = ({ arrivals }) =>
  arrivals.flatMap(({ edges }) => edges).filter(({ state }) => state === 'disposed').length;

test.each([
  ['tour', (frames) => disposals(frames.at(-1)) > 0],
  ['greedy-half', (frames) => frames.at(-1).ledger.value === frames.at(-1).ledger.optimum / 2],
  ['triangle', (frames) => Math.abs(frames.at(-1).ledger.dual - frames.at(-1).ledger.floor) < 1e-9],
  ['rising', (frames) => disposals(frames.at(-1)) >= 3],
  ['gap', (frames) => frames[12].step.account.alphaAbove > 0],
  ['dummy', (frames) => frames[12].step.sharers === 1 && frames[12].arrivals[1].unmatched],
  ['balance-falls', (frames) => frames.at(-1).ledger.value < frames.at(-1).ledger.floor / 3],
  ['ad-auction', (frames) => frames[0].counts.offline === 5 && frames[0].counts.online === 10],
])('the example %s shows what it says', async (name, shows) => {
  const lab = openLab(scratchFolder());
  const { frame } = await lab.ask('openExample', { name });
  const snapshots = await Promise.all(
    range(frame.lastTick + 1).map((tick) => lab.ask('seek', { tick })),
  );
  expect(shows(snapshots.map((snapshot) => snapshot.frame))).toBe(true);
});

test.each(FAMILIES)('the %s generator depends on its seed alone', (family) => {
  const recipe = { family, offline: 9, online: 20, degree: 4, seed: 1 };
  expect(generate(recipe)).toEqual(generate(recipe));
  expect(generate(recipe)).not.toEqual(generate({ ...recipe, seed: 2 }));
  expect(countsOf(generate(recipe)).edges).toBe(edgeCountOf(recipe));
});
