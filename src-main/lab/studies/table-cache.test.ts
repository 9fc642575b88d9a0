import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { openLab, scratchFolder } from '../testing/lab.ts';

const round = (...multiplicities) => ({
  p: 0.3,
  entrants: multiplicities.map((multiplicity) => ({ multiplicity, desired: 0.5 })),
});
const first = (answer) => Promise.race([answer.then(() => 'answer'), setTimeout(0, 'timer')]);

test('at m = 12 the tables are computed off the main thread, and only once', async () => {
  const lab = openLab(scratchFolder());
  const laws = lab.ask('strengthLaws', round(11, 1));
  expect(await first(laws)).toBe('timer');
  expect(await laws).toHaveLength(2);
  expect(await first(lab.ask('rollRound', { ...round(6, 6), seed: 1, batch: 1 }))).toBe('answer');
});

test('a round that has no tournament is refused', async () => {
  const lab = openLab(scratchFolder());
  await expect(lab.ask('strengthLaws', round(6))).rejects.toThrow('needs two contenders');
  await expect(lab.ask('strengthLaws', round(24, 1))).rejects.toThrow('at most 24 draws');
  await expect(lab.ask('strengthLaws', round(12, 1))).rejects.toThrow('needs as many entries');
});
