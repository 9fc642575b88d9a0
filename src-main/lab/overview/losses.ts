import { TRAITS } from '../../../shared/run/algorithms.ts';
import type { Cause, LossAccount, Parting, RunLosses } from '../../../shared/frames/overview.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { NOBODY } from './nearest-optimum.ts';
import { otherSeedsOf, usualLossOf } from './other-seeds.ts';
import { FLAGS, type LabelledTrace, lossOf, shareIndex, type Trace } from './trace.ts';

/** Only for a vertex with a loss. Had it won its optimal partner, it would hold at least as much. */
export function causeOf(trace: Trace, vertex: number): Cause {
  const index = shareIndex(trace, trace.optimal.arrival[vertex], vertex);
  if (index === NOBODY) return 'no-share';
  const samples = !TRAITS[trace.settings.algorithm].skips.includes('sample');
  return samples && !(trace.shares.flags[index] & FLAGS.drawn) ? 'not-drawn' : 'not-picked';
}

function accountOf(trace: Trace): LossAccount {
  const { settings, guarantee, steps } = trace;
  const none = (): LossAccount['madeUp'] => ({ weight: 0, vertices: 0 });
  const lost = { 'no-share': none(), 'not-drawn': none(), 'not-picked': none() };
  const usual = { 'no-share': 0, 'not-drawn': 0, 'not-picked': 0 };
  const madeUp = none();
  for (const vertex of trace.held.weight.keys()) {
    const loss = lossOf(trace, vertex);
    if (loss === 0) continue;
    const cause = loss > 0 ? causeOf(trace, vertex) : null;
    if (cause) usual[cause] += usualLossOf(trace, vertex);
    const part = cause ? lost[cause] : madeUp;
    part.weight += Math.abs(loss);
    part.vertices++;
  }
  const [value, optimum] = [steps.value.at(-1) ?? 0, steps.optimum.at(-1) ?? 0];
  const others = otherSeedsOf(trace);
  const otherSeeds = others && { count: others.count, mean: others.mean };
  return { settings, guarantee, value, optimum, lost, usual, otherSeeds, madeUp };
}

function partingOf(trace: LabelledTrace, rival: Trace): Parting | null {
  const arrival = trace.steps.winner.findIndex((winner, at) => winner !== rival.steps.winner[at]);
  if (arrival < 0) return null;
  const winners = [trace, rival].map((run) => {
    const winner = run.steps.winner[arrival];
    if (winner === DUMMY) return null;
    return {
      label: trace.offline[winner],
      share: run.shares.share[shareIndex(run, arrival, winner)],
    };
  });
  return { arrival, label: trace.online[arrival], winners };
}

export function runLosses(trace: LabelledTrace, _: unknown, rival?: Trace): RunLosses {
  return {
    accounts: (rival ? [trace, rival] : [trace]).map(accountOf),
    parting: rival ? partingOf(trace, rival) : null,
  };
}
