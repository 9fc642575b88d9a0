// The host inside the exported page of a session: it answers from the run that the page carries.
import { positionAt } from '../../shared/position.ts';
import type { Replay } from '../../shared/run-record.ts';
import { tablesOf } from '../engine/selectors/tournament.ts';
import { RecordedRun } from '../lab/frames/recorded-run.ts';
import { explain } from '../lab/lessons/explain.ts';
import { readScript } from '../lab/lessons/script.ts';
import { figureHandlers, serve, snapshotOf } from './host.ts';

declare const ocsLabContent: Replay;

const { run, couplings, why } = ocsLabContent;
const reader = new RecordedRun(run);
const tables = tablesOf(couplings);
let shownTick = 0;

serve(
  'replay',
  {
    ...figureHandlers(
      () => reader,
      () => tables,
    ),
    snapshot: () => snapshotOf(ocsLabContent, reader, shownTick),
    seek: ({ tick }) => {
      shownTick = tick;
      return snapshotOf(ocsLabContent, reader, tick);
    },
    explain: ({ tick, cursor }) =>
      explain(readScript(why), reader, positionAt(tick, run.header.settings.algorithm), cursor),
  },
  'This page only replays the session. The lessons and the editing are in OCS Lab itself.',
);
