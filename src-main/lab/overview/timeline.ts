import type {
  EventPlace,
  RunEvent,
  RunTimeline,
  Stretch,
} from '../../../shared/frames/overview.ts';
import { type Phase, tickOf } from '../../../shared/run/position.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import { atLeast } from '../../engine/audit.ts';
import { ratiosAfter, split } from './bins.ts';
import { NOBODY } from './nearest-optimum.ts';
import { FLAGS, type LabelledTrace } from './trace.ts';

const MOST_BINS = 120;

/** Where each event is best seen. */
const PHASE_OF: Record<RunEvent, Phase> = {
  reset: 'account',
  disposal: 'match',
  tightest: 'account',
  lowest: 'account',
};

/** The first arrival whose part no other beats by more than rounding. NaN does not count. */
function extreme(
  { steps, online }: LabelledTrace,
  partAt: (arrival: number) => number,
  sign: 1 | -1,
): RunTimeline['tightest'] {
  let best: RunTimeline['tightest'] = null;
  for (let arrival = 0; arrival < steps.count; arrival++) {
    const part = partAt(arrival);
    if (Number.isFinite(part) && !(best && atLeast(sign * best.part, sign * part)))
      best = { arrival, label: online[arrival], part };
  }
  return best;
}

function extremes(trace: LabelledTrace): Pick<RunTimeline, 'tightest' | 'lowest'> {
  const { tightness, primal, optimum } = trace.steps;
  return {
    tightest: extreme(trace, (arrival) => tightness[arrival], 1),
    lowest: extreme(trace, (arrival) => primal[arrival] / optimum[arrival], -1),
  };
}

export function runTimeline(trace: LabelledTrace): RunTimeline {
  const { flags, count } = trace.steps;
  const having = (flag: number, { from, to }: Stretch): number =>
    flags.subarray(from, to).reduce((total, own) => total + (own & flag ? 1 : 0), 0);
  return {
    bins: split({ from: 0, to: count }, MOST_BINS).map((bin) => ({
      ...bin,
      ratios: ratiosAfter(trace, bin),
      resets: having(FLAGS.lighter, bin),
      disposals: having(FLAGS.disposal, bin),
    })),
    lighterName: trace.lighterName,
    ...extremes(trace),
  };
}

/** The vertex with the largest share, of those whose edge to the arrival has the flag. */
function largestWith({ steps, shares }: LabelledTrace, arrival: number, flag: number): number {
  let [vertex, most] = [NOBODY, 0];
  for (let index = steps.firstShare[arrival]; index < steps.firstShare[arrival + 1]; index++) {
    if (shares.flags[index] & flag && shares.share[index] > most)
      [vertex, most] = [shares.vertex[index], shares.share[index]];
  }
  return vertex;
}

export function nextEvent(trace: LabelledTrace, { event, tick }: Checked<'nextEvent'>): EventPlace {
  const tickAt = (arrival: number): number =>
    tickOf({ arrival, phase: PHASE_OF[event] }, trace.settings.algorithm);
  if (event === 'tightest' || event === 'lowest') {
    const found = extremes(trace)[event];
    return { tick: found && tickAt(found.arrival), vertex: null };
  }
  const flag = event === 'reset' ? FLAGS.lighter : FLAGS.disposal;
  const firstAfter = (after: number): number =>
    trace.steps.flags.findIndex((own, arrival) => (own & flag) > 0 && tickAt(arrival) > after);
  const arrival = [firstAfter(tick), firstAfter(0)].find((found) => found >= 0);
  if (arrival === undefined) return { tick: null, vertex: null };
  return { tick: tickAt(arrival), vertex: largestWith(trace, arrival, flag) };
}
