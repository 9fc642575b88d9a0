// The host inside the exported page of a session: it answers from the run that the page carries.
import '../../shared/basics/no-eval.ts';
import { positionAt } from '../../shared/run/position.ts';
import type { Replay } from '../../shared/lessons/run-record.ts';
import type { Snapshot } from '../../shared/sessions/snapshot.ts';
import { tablesOf } from '../engine/selectors/tournament.ts';
import { READINGS } from '../lab/frames/readings.ts';
import { RecordedRun } from '../lab/frames/recorded-run.ts';
import { explain } from '../lab/lessons/explain.ts';
import { readScript } from '../lab/lessons/script.ts';
import { figureHandlers, overviewHandlers, serve, snapshotOf } from './host.ts';

declare const ocsLabContent: Replay;

const { run, couplings, why } = ocsLabContent;
const reader = new RecordedRun(run);
const tables = tablesOf(couplings);
let shownTick = 0;
let pinned: number[] = [];

const snapshot = (): Snapshot => snapshotOf(ocsLabContent, reader, shownTick, pinned);

serve(
  'replay',
  {
    ...figureHandlers(
      () => reader,
      () => tables,
    ),
    ...overviewHandlers(reader),
    frame: (input) => READINGS.frame(reader, { pinned, ...input }),
    pour: (input) => READINGS.pour(reader, { pinned, ...input }),
    snapshot,
    pinLanes: ({ vertices }) => {
      pinned = vertices;
      return snapshot();
    },
    seek: ({ tick }) => {
      shownTick = tick;
      return snapshot();
    },
    explain: ({ tick, cursor }) =>
      explain(readScript(why), reader, positionAt(tick, run.header.settings.algorithm), cursor),
  },
  'This page only replays the session. The lessons and the editing are in OCS Lab itself.',
);
