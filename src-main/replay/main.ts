// The host inside an exported page: it answers the renderer from the run that the page carries.
import type { Reply, Wire } from '../../shared/bridge.ts';
import { positionAt } from '../../shared/position.ts';
import type { Checked } from '../../shared/requests.ts';
import type { Replay } from '../../shared/run-record.ts';
import { rollRound } from '../engine/experiments/rolls.ts';
import { strengthLaws } from '../engine/selectors/strength-law.ts';
import { tablesOf } from '../engine/selectors/tournament.ts';
import { frameAt } from '../lab/frames/frame.ts';
import { type ReadingName, READINGS } from '../lab/frames/readings.ts';
import { RecordedRun } from '../lab/frames/recorded-run.ts';

declare const ocsLabReplay: Replay;

const READ_ONLY: Reply<never> = { ok: false, message: 'This page only replays the session.' };

const { title, notes, run, couplings } = ocsLabReplay;
const reader = new RecordedRun(run);
const tables = tablesOf(couplings);
let { position } = ocsLabReplay;

const isReading = (name: string): name is ReadingName => Object.hasOwn(READINGS, name);

function read<Name extends ReadingName>(name: Name, payload: unknown): unknown {
  return READINGS[name](reader, payload as Checked<Name>);
}

function answer(name: string, payload: unknown): Reply<unknown> {
  if (isReading(name)) return { ok: true, value: read(name, payload) };
  if (name === 'strengthLaws')
    return { ok: true, value: strengthLaws(tables, payload as Checked<'strengthLaws'>) };
  if (name === 'rollRound')
    return { ok: true, value: rollRound(tables, payload as Checked<'rollRound'>) };
  if (name === 'seek')
    position = positionAt((payload as Checked<'seek'>).tick, run.header.settings.algorithm);
  else if (name !== 'snapshot') return READ_ONLY;
  const session = { id: 'replay', title, notes, revision: 0, file: null, undo: null, redo: null };
  return { ok: true, value: { session, frame: frameAt(reader, position), notices: [] } };
}

const wire: Wire = {
  host: 'replay',
  request: (name, payload) => Promise.resolve(JSON.stringify(answer(name, payload))),
  upload: () => Promise.resolve(JSON.stringify(READ_ONLY)),
  listen: () => undefined,
};

Object.assign(globalThis, { ocsLab: wire });
