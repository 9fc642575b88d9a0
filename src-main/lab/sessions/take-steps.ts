import type { SessionFile } from '../../../db/session-file.ts';
import type { LabDocument } from '../../../shared/sessions/document.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { grouped, plural } from '../../../shared/run/words.ts';
import { runSteps } from '../../engine/run.ts';
import type { Report } from '../jobs/control.ts';

/** Steps are committed in batches of about this much work, because a commit costs more than a step. */
const BATCH_WORK = 20_000;

/**
 * Runs the algorithm and stores each step that the file lacks. The earlier ones are run again only
 * to restore the engine's state. Returns a message if the limit on storage cut the run short.
 */
export function takeSteps(
  file: SessionFile,
  { instance, settings }: LabDocument,
  report: Report,
  mostBands: number = LIMITS.storedBands,
): string | null {
  const stored = file.run.header().steps;
  const run = runSteps(instance, settings);
  let taken = 0;

  const takeBatch = (): 'more' | 'done' | 'full' => {
    for (let work = 0; work < BATCH_WORK; taken++) {
      const { done, value } = run.next();
      if (done) {
        file.steps.writeOptimalMatching(value);
        return 'done';
      }
      if (value.totals.bands > mostBands) return 'full';
      if (taken >= stored) file.steps.append(value);
      work += value.changes.reduce(
        (total, { bands }) => total + bands.length / 10,
        10 + value.offers.length,
      );
    }
    return 'more';
  };

  for (;;) {
    report({
      label: 'Running the algorithm',
      fraction: taken / Math.max(1, instance.online.length),
    });
    const outcome = file.atomically(takeBatch);
    if (outcome === 'done') return null;
    if (outcome === 'full') {
      return `The run stopped after ${plural(taken, 'arrival')}: going on would store more than ${grouped(mostBands)} bands, which is the limit. Its steps so far are kept.`;
    }
  }
}
