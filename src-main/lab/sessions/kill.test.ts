import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { copyFileSync, mkdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SessionFile } from '../../../db/session-file.ts';
import { runSteps } from '../../engine/run.ts';
import { example } from '../gallery.ts';
import { openLab, scratchFolder, workingFile } from '../testing/lab.ts';

const SEED = 20_240_611;
const FIRST_ARRIVALS = example('first-run').instance.online.length;

const crashes = (kind, most, numRuns) =>
  fc.sample(
    fc.noBias(
      fc.record({
        kind: fc.constant(kind),
        at: fc.nat(most),
        part: fc.nat(99).map((percent) => percent / 100),
      }),
    ),
    { seed: SEED, numRuns },
  );

/** The confirmed arrivals or one more, with a whole run and a history to match. */
async function expectWhole(folder, confirmed, file = undefined) {
  const lab = openLab(folder);
  const { session, frame, notices } = await (file ? lab.open(file) : lab.ask('snapshot'));
  expect(notices).toEqual([]);
  const { online } = frame.counts;
  expect([confirmed, confirmed + 1]).toContain(online);
  SessionFile.peek(workingFile(folder, session)).use(({ run, document }) => {
    const totals = (steps) => [...steps].map((step) => step.totals);
    expect(totals(run.steps())).toEqual(totals(runSteps(document.instance(), frame.settings)));
  });
  expect(session.revision).toBe(online - FIRST_ARRIVALS);
  expect(session.undo).toBe(online > FIRST_ARRIVALS ? `add “v${online}”` : null);
  await lab.close();
}

test(
  'a kill at any write or in a checkpoint loses nothing that was confirmed',
  { timeout: 180_000 },
  async () => {
    const folder = scratchFolder();
    for (const crash of [...crashes('statement', 90, 12), ...crashes('checkpoint', 2, 6)]) {
      const { stdout, stderr } = spawnSync(
        process.execPath,
        [join(import.meta.dirname, '../testing/crashing.ts'), JSON.stringify({ folder, ...crash })],
        {
          encoding: 'utf8',
          env: { ...process.env, NODE_NO_WARNINGS: '1', NODE_COMPILE_CACHE: join(folder, 'cache') },
        },
      );
      expect(stderr).toBe('');
      const last = (word) =>
        Number(
          stdout
            .split('\n')
            .findLast((line) => line.startsWith(word))
            .split(' ')[1],
        );
      await expectWhole(folder, last('edited'));
      await expectWhole(scratchFolder(), last('saved'), join(folder, 'saved.ocslab'));
    }
  },
);

describe('a session that version 0.1.0 left when killed in a checkpoint', () => {
  function killedSession() {
    const folder = scratchFolder();
    const path = workingFile(folder, { id: randomUUID() });
    mkdirSync(dirname(path), { recursive: true });
    for (const suffix of ['', '-wal'])
      copyFileSync(`fixtures/sessions/format-1-killed.ocslab${suffix}`, path + suffix);
    return { folder, path };
  }
  const whole = {
    session: { notes: [{ text: expect.stringMatching(/^Kept in the log/) }] },
    notices: [],
  };

  test('opens at start', async () => {
    expect(await openLab(killedSession().folder).ask('snapshot')).toMatchObject(whole);
  });

  test('opens as a file, which stays as it is', async () => {
    const { path } = killedSession();
    const bytes = readFileSync(path);
    expect(await openLab(scratchFolder()).open(path)).toMatchObject(whole);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  test.each([
    ['without its log', (path) => rmSync(`${path}-wal`)],
    ['with part of its log', (path) => truncateSync(`${path}-wal`, 5000)],
    ['with pages that are in neither file', (path) => truncateSync(path, 20_480)],
  ])('is refused %s', async (_, spoil) => {
    const { folder, path } = killedSession();
    spoil(path);
    const bytes = readFileSync(path);
    await expect(openLab(scratchFolder()).open(path)).rejects.toThrow(/truncated/);
    expect((await openLab(folder).ask('snapshot')).notices[0].text).toMatch(/truncated/);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });
});
