import type { SessionFile } from '../../../db/session-file.ts';
import type { ExportKind } from '../../../shared/sessions/files.ts';
import type { RunHeader } from '../../../shared/run/run-reader.ts';
import { grouped, plural } from '../../../shared/run/words.ts';
import { type Cell, csvLines } from '../../formats/write-csv.ts';

export const STALE = 'the instance has changed since this experiment';

/** Null if the run is complete. */
export function cutShort({ steps, counts }: Pick<RunHeader, 'steps' | 'counts'>): string | null {
  if (steps === counts.online) return null;
  return `cut short after ${grouped(steps)} of ${plural(counts.online, 'arrival')}`;
}

export function isExperimentStale({ studies, document }: SessionFile): boolean {
  const experiment = studies.experiment();
  return experiment !== null && !document.hasFingerprint(experiment.fingerprint);
}

/** What to tell whoever exports this, if anything. */
export function exportWarning(file: SessionFile, kind: ExportKind): string | null {
  const isOfRun = kind.startsWith('run.') || kind === 'matching.csv';
  const shortfall = isOfRun && cutShort(file.run.header());
  if (shortfall) return `The run is incomplete: it was ${shortfall}.`;
  const isStale = ['experiment.csv', 'trials.csv'].includes(kind) && isExperimentStale(file);
  return isStale ? `These results are stale: ${STALE}.` : null;
}

/** A caveat goes in every row of one more column, so the others stay as programs expect them. */
export function csvWithCaveat(
  header: string[],
  rows: Iterable<Cell[]>,
  column: string,
  caveat: string | null,
): Iterable<string> {
  function* marked(): Generator<Cell[]> {
    for (const row of rows) yield [...row, caveat];
  }
  return caveat === null ? csvLines(header, rows) : csvLines([...header, column], marked());
}
