import type { Reply, Wire } from '../../shared/requests/bridge.ts';
import { messageOf } from '../../shared/basics/errors.ts';
import type { Answer, Checked, RequestName } from '../../shared/requests/requests.ts';
import type { RunReader } from '../../shared/run/run-reader.ts';
import type { SessionInfo, Snapshot } from '../../shared/sessions/snapshot.ts';
import { rollRound } from '../engine/experiments/rolls.ts';
import { entryRule } from '../engine/analysis/entry-rule.ts';
import { strengthLaws } from '../engine/selectors/strength-law.ts';
import type { StrengthTable } from '../engine/selectors/tournament.ts';
import { READINGS } from '../lab/frames/readings.ts';
import { OVERVIEW_READINGS } from '../lab/overview/readings.ts';
import { type LabelledTrace, readTrace } from '../lab/overview/trace.ts';

export type PageHandlers = { [Name in RequestName]?: (input: Checked<Name>) => Answer<Name> };

/** The requests that the figures of a run make. */
export function figureHandlers(
  runOf: (scene?: string) => RunReader,
  tablesFor: (round: Checked<'strengthLaws'>) => StrengthTable[],
): PageHandlers {
  const readings = Object.entries(READINGS).map(([name, read]) => [
    name,
    (input: { scene?: string }): unknown => read(runOf(input.scene), input as never),
  ]);
  return {
    ...(Object.fromEntries(readings) as PageHandlers),
    strengthLaws: (round) => strengthLaws(tablesFor(round), round),
    entryRule,
    rollRound: (round) => rollRound(tablesFor(round), round),
  };
}

export function overviewHandlers(run: RunReader): PageHandlers {
  let trace: LabelledTrace | undefined;
  const readings = Object.entries(OVERVIEW_READINGS).map(([name, read]) => [
    name,
    (input: never): unknown => read((trace ??= readTrace(run)), input),
  ]);
  return Object.fromEntries(readings) as PageHandlers;
}

export function snapshotOf(
  { title, notes }: Pick<SessionInfo, 'title' | 'notes'>,
  run: RunReader,
  tick: number,
  pinned?: number[],
): Snapshot {
  const session = { id: 'replay', title, notes, revision: 0, file: null, undo: null, redo: null };
  return { session, frame: READINGS.frame(run, { tick, pinned }), notices: [] };
}

/** Connects the renderer to the handlers. A request that has none is answered with `refusal`. */
export function serve(
  host: Wire['host'],
  handlers: PageHandlers,
  refusal: string,
  readers?: Wire['readers'],
): void {
  const answer = (name: string, payload: unknown): Reply<unknown> => {
    const handle = handlers[name as RequestName];
    if (!handle) return { ok: false, message: refusal };
    try {
      return { ok: true, value: handle(payload as never) };
    } catch (error) {
      return { ok: false, message: messageOf(error) };
    }
  };
  const wire: Wire = {
    host,
    request: (name, payload) => Promise.resolve(JSON.stringify(answer(name, payload))),
    upload: () => Promise.resolve(JSON.stringify({ ok: false, message: refusal })),
    listen: () => undefined,
    readers,
  };
  Object.assign(globalThis, { ocsLab: wire });
}
