import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { runSteps } from '../../engine/run.ts';
import { example } from '../gallery.ts';
import { openLab, scratchFolder } from '../testing/lab.ts';

/** The last confirmed seed or the next one, with a whole run and a history to match. */
async function expectWhole(lab, confirmed) {
  const { frame, session } = await lab.ask('seek', { tick: 42 });
  expect([confirmed, confirmed + 1]).toContain(frame.settings.seed);
  expect(session.undo).toBe(`set the seed to ${frame.settings.seed}`);
  expect(frame.ledger).toMatchObject(
    [...runSteps(example('tour').instance, frame.settings)].at(-1).totals,
  );
  await lab.close();
}

test('a kill at any moment of an edit or a save loses nothing that was confirmed', async () => {
  const folder = scratchFolder();
  for (const delay of [0, 3, 7, 12, 18, 25, 33, 42]) {
    const child = spawn(process.execPath, [
      join(import.meta.dirname, '../testing/editing-forever.ts'),
      folder,
    ]);
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    await once(child.stdout, 'data');
    await setTimeout(delay);
    child.kill('SIGKILL');
    await once(child, 'close');
    const confirmed = Number(output.trim().split('\n').at(-1));

    await expectWhole(openLab(folder), confirmed);
    const elsewhere = openLab(scratchFolder());
    await elsewhere.open(join(folder, 'saved.ocslab'));
    await expectWhole(elsewhere, confirmed);
  }
});
