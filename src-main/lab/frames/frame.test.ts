import { deepStrictEqual } from 'node:assert';
import { expect, test } from 'vitest';
import { SessionFile } from '../../../db/session-file.ts';
import { ALGORITHMS } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { arrivalsThrough, positionAt } from '../../../shared/run/position.ts';
import { openLab, scratchFolder, workingFile } from '../testing/lab.ts';
import { frameAt } from './frame.ts';
import { recordRun } from './record-run.ts';

/** More vertices than there are lanes, and more arrivals than the graph shows. */
const RECIPE = { family: 'random', offline: 15, online: 35, degree: 4, seed: 2 };

test.each(ALGORITHMS)(
  '%s: every frame of a stored run is true to the run',
  async (algorithm) => {
    const folder = scratchFolder();
    const lab = openLab(folder);
    await lab.ask('generate', RECIPE);
    const { session, frame } = await lab.edit({ kind: 'settings', settings: { algorithm } });
    expect(frame.settings.algorithm).toBe(algorithm);

    SessionFile.peek(workingFile(folder, session)).use(({ run, document }) => {
      const recorded = recordRun(document.instance(), document.settings());
      for (const tick of range(frame.lastTick + 1)) {
        const position = positionAt(tick, algorithm);
        const stored = frameAt(run, position);
        // On thousands of whole frames, Node's comparison is much quicker than `toEqual`.
        deepStrictEqual(stored, frameAt(recorded, position));
        for (const { vertex, bands, held } of stored.lanes) {
          deepStrictEqual(bands, run.bandsBefore(vertex, arrivalsThrough(position, 'water-fill')));
          deepStrictEqual(held, run.heldBefore(vertex, arrivalsThrough(position, 'match')));
        }
      }
    });
  },
  30_000,
);
