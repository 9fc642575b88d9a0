import { copyFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { range } from '../../../shared/basics/arrays.ts';
import { openLab, scratchFolder, workingFile } from '../testing/lab.ts';

const titles = async (lab) => (await lab.ask('pastSessions')).map(({ title }) => title).sort();

test('only an empty data folder opens on the game', async () => {
  const folder = scratchFolder();
  const first = openLab(folder);
  expect(await first.ask('startingPlace')).toBe('opening');
  await first.close();
  expect(await openLab(folder).ask('startingPlace')).toEqual({ view: 'step', lesson: null });

  const upgraded = scratchFolder();
  const file = workingFile(upgraded, { id: crypto.randomUUID() });
  mkdirSync(dirname(file), { recursive: true });
  copyFileSync('fixtures/sessions/format-1.ocslab', file);
  expect(await openLab(upgraded).ask('startingPlace')).toEqual({ view: 'step', lesson: null });
});

test('a new session is dropped only if it was never touched, renamed or saved', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  const [first] = await titles(lab);
  await lab.ask('newSession');
  await lab.ask('newSession');
  await lab.edit({ kind: 'addOffline' });
  const { session } = await lab.ask('newSession');
  await lab.ask('renameSession', { session: session.id, title: 'Mine' });
  await lab.ask('newSession');
  await lab.writing(join(folder, 'Untitled.ocslab'));
  await lab.ask('newSession');
  await lab.close();
  const later = openLab(folder);
  await later.ask('openExample', { name: 'first-run' });
  expect(await titles(later)).toEqual([first, first, 'Mine', 'Untitled', 'Untitled'].sort());
});

test('an untitled session takes the name of its file, once', async () => {
  const folder = scratchFolder();
  const lab = openLab(folder);
  await lab.ask('newSession');
  const path = join(folder, 'Week 3.ocslab');
  const { session } = await lab.writing(path);
  expect(session).toMatchObject({ title: 'Week 3', file: { upToDate: true } });
  expect((await lab.writing(join(folder, 'other.ocslab'))).session.title).toBe('Week 3');
  expect((await lab.open(path)).session.title).toBe('Week 3');
});

test('a large session is read once on a worker, and its previews match the run', async () => {
  const lab = openLab(scratchFolder());
  await lab.ask('generate', { family: 'random', offline: 500, online: 3000, degree: 8, seed: 1 });
  const turn = { arrivals: 2000, vertices: [3, 7, 11] };
  const { edges } = await lab.ask('adversaryHint', turn);
  const weights = turn.vertices.map(
    (one) => edges.find(({ vertex }) => vertex === one)?.weight ?? 0,
  );
  const { now, next } = await lab.ask('adversaryPreview', { ...turn, weights });
  expect(next.primal).toBeLessThan(now.primal);
  await lab.edit({ kind: 'addArrival', at: 2000, edges });
  await lab.ask('adversaryScore', { arrivals: 2001 });
  const { best } = await lab.ask('adversaryPreview', { ...turn, weights });
  expect(best).toBeCloseTo(next.primal, 10);

  const greedy = await lab.ask('greedyValue');
  await lab.edit({ kind: 'settings', settings: { algorithm: 'greedy' } });
  expect((await lab.ask('seek', { tick: 1e6 })).frame.ledger.value).toBe(greedy);
}, 60_000);

async function emptyGame(size, emit?) {
  const lab = openLab(scratchFolder(), emit);
  let { frame } = await lab.ask('newSession');
  while (frame.counts.offline < size) ({ frame } = await lab.edit({ kind: 'addOffline' }));
  return { lab, vertices: range(size) };
}

test.each([
  [2, 0.612],
  [3, 0.6089],
  [6, 0.5766],
])(
  'taking every hint on %i vertices keeps each promise, and passes the known %f',
  async (size, known) => {
    const { lab, vertices } = await emptyGame(size);
    let promised = known;
    for (const arrivals of range(size)) {
      const { edges, goal } = await lab.ask('adversaryHint', { arrivals, vertices });
      expect(goal.ratio).toBeLessThanOrEqual(promised + 1e-9);
      promised = goal.ratio;
      await lab.edit({ kind: 'addArrival', at: arrivals, edges });
    }
    const { now } = await lab.ask('adversaryPreview', {
      arrivals: size,
      vertices,
      weights: vertices.map(() => 0),
    });
    expect(now.primal).toBeCloseTo(promised, 9);
  },
);

test('a hint shows its progress, can be cancelled, and can be asked for again', async () => {
  const heard = [];
  let cancels = true;
  const { lab, vertices } = await emptyGame(6, ({ type, progress }) => {
    if (type !== 'progress') return;
    heard.push(progress);
    if (cancels && progress?.fraction > 0) void lab.ask('cancel');
  });
  await expect(lab.ask('adversaryHint', { arrivals: 0, vertices })).rejects.toThrow('cancelled');
  expect(heard.at(-1)).toBeNull();
  cancels = false;
  expect((await lab.ask('adversaryHint', { arrivals: 0, vertices })).kind).toBe('bait');
});
