import { whyLost } from '../../../shared/frames/loss-words.ts';
import type { Holding, RunReader } from '../../../shared/run/run-reader.ts';
import type { Cell } from '../../formats/write-csv.ts';
import { matchingRow } from '../overview/matching.ts';
import { type LabelledTrace, readTrace } from '../overview/trace.ts';
import { csvWithCaveat, cutShort } from './caveats.ts';

const HEADER = [
  'offline',
  'held',
  'held_weight',
  'optimal',
  'optimal_weight',
  'loss',
  'cause',
  'share',
  'went_to',
  'why',
];

const cellsOf = (edge: Holding | null): Cell[] => [edge?.label ?? null, edge?.weight ?? 0];

function* rows(trace: LabelledTrace): Generator<Cell[]> {
  for (const vertex of trace.byLoss) {
    const row = matchingRow(trace, vertex);
    const { label, held, optimal, loss, miss } = row;
    const why = miss
      ? [miss.cause, miss.share, miss.winner, whyLost(row, trace.settings.algorithm)]
      : [null, null, null, null];
    yield [label, ...cellsOf(held), ...cellsOf(optimal), loss, ...why];
  }
}

/** One row to an offline vertex, the largest loss first. */
export function matchingCsv(run: RunReader): Iterable<string> {
  return csvWithCaveat(HEADER, rows(readTrace(run)), 'incomplete', cutShort(run.header()));
}
