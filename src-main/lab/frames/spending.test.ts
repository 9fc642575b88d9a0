import { expect, test } from 'vitest';
import { range } from '../../../shared/basics/arrays.ts';
import { tickOf } from '../../../shared/run/position.ts';
import { DEFAULT_SETTINGS } from '../../../shared/run/settings.ts';
import { rolesAt } from '../../../shared/frames/spending.ts';
import { fromRows } from '../../engine/testing/instances.ts';
import { example } from '../gallery.ts';
import { frameAt } from './frame.ts';
import { recordRun } from './record-run.ts';
import { spending } from './spending.ts';

const { instance, settings } = example('first-run');
const run = recordRun(instance, { ...DEFAULT_SETTINGS, ...settings });
const at = (arrival, phase) => tickOf({ arrival, phase }, 'multiway');
const ofB = (arrival, phase) => spending(run, { tick: at(arrival, phase), vertex: 1 });

test('a share shows from Water-fill on, and its entries only from the tournament on', () => {
  expect(ofB(2, 'arrive').shares.map(({ label }) => label)).toEqual(['v1', 'v2']);
  expect(ofB(2, 'sample').shares.at(-1)).toMatchObject({ label: 'v3', weight: 4, entries: [] });
  const drawn = run.summary(2).selection.contenders.find(({ vertex }) => vertex === 1);
  expect(drawn.entries.length).toBeGreaterThan(0);
  expect(ofB(2, 'tournament').shares.at(-1).entries).toEqual(drawn.entries);
});

test('a lighter share is a gap only above its weight, and only after a counted one', () => {
  const roles = (level) => rolesAt(ofB(4, 'account'), level).join(' ');
  expect(roles(4)).toBe('counted counted counted counted counted');
  expect(roles(5)).toBe('counted counted gap counted counted');
  expect(roles(7)).toBe('early early early counted counted');
});

test('a streak that began before the shares shown still has gaps', () => {
  const rows = [[100, ...range(40).map(() => 100)], ...range(14).map((k) => [20 * 1.1 ** k])];
  const long = recordRun(fromRows(rows), DEFAULT_SETTINGS);
  const latest = spending(long, { tick: at(14, 'account'), vertex: 0 });
  expect(latest.shares).toHaveLength(12);
  expect(new Set(rolesAt(latest, 90))).toEqual(new Set(['gap']));
});

test('the first example has all that the proof is about', () => {
  const frames = range(5).map((arrival) => frameAt(run, { arrival, phase: 'account' }));
  const chances = frames.flatMap(({ step }) => step.neighbours.map((one) => one.resetChance));
  expect(chances).toContain(1);
  expect(chances.some((chance) => chance > 0 && chance < 1)).toBe(true);
  expect(frames.some(({ step }) => step.dummyShare > 0)).toBe(true);
  const { arrivals, ledger } = frames.at(-1);
  expect(arrivals.flatMap(({ edges }) => edges.map(({ state }) => state))).toContain('disposed');
  expect(ledger.value).toBeLessThan(ledger.optimum);
  for (const { step, levelAbove } of frames)
    expect(levelAbove !== null && levelAbove.gains.alpha > 0).toBe(step.account.alphaAbove > 0);
});
