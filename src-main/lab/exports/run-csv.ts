import { weightOf } from '../../../shared/run/instance.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import type { Cell } from '../../formats/write-csv.ts';
import { csvWithCaveat } from './caveats.ts';
import type { RunSource } from './run-json.ts';

const HEADER = [
  'arrival',
  'online',
  'winner',
  'weight',
  'gain',
  'winner_share',
  'dummy_share',
  'beta',
  'primal',
  'dual',
  'value',
  'optimum',
];

function* rows({ instance, steps }: RunSource): Generator<Cell[]> {
  for (const { arrival, selection, gain, changes, dummyShare, beta, totals } of steps) {
    const { label, edges } = instance.online[arrival];
    const { winner } = selection;
    const match =
      winner === DUMMY ? [null, null] : [instance.offline[winner], weightOf(edges, winner)];
    const share = changes.find(({ vertex }) => vertex === winner)?.share ?? null;
    yield [
      arrival + 1,
      label,
      ...match,
      gain,
      share,
      dummyShare,
      beta,
      totals.primal,
      totals.dual,
      totals.value,
      totals.optimum,
    ];
  }
}

/** One row to an arrival. The last four columns are running totals. */
export function runCsv(run: RunSource, shortfall: string | null): Iterable<string> {
  return csvWithCaveat(HEADER, rows(run), 'incomplete', shortfall);
}
