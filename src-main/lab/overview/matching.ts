import type {
  MatchingPage,
  MatchingRow,
  MatchingSort,
  Miss,
  PageRow,
} from '../../../shared/frames/overview.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import type { Holding } from '../../../shared/run/run-reader.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { causeOf } from './losses.ts';
import { type Matching, NOBODY } from './nearest-optimum.ts';
import { usualLossOf } from './other-seeds.ts';
import { FLAGS, type LabelledTrace, lossOf, shareIndex, type Trace } from './trace.ts';

function fateOf(trace: Trace, arrival: number): Miss['fate'] {
  const winner = trace.steps.winner[arrival];
  if (winner === DUMMY) return 'unmatched';
  if (trace.held.arrival[winner] === arrival) return 'kept';
  return trace.steps.flags[arrival] & FLAGS.gained ? 'disposed-later' : 'disposed-at-once';
}

function missOf(trace: LabelledTrace, vertex: number): Miss {
  const arrival = trace.optimal.arrival[vertex];
  const index = shareIndex(trace, arrival, vertex);
  const winner = trace.steps.winner[arrival];
  return {
    cause: causeOf(trace, vertex),
    share: index === NOBODY ? 0 : trace.shares.share[index],
    winner: winner === DUMMY ? null : trace.offline[winner],
    fate: fateOf(trace, arrival),
  };
}

export function matchingRow(trace: LabelledTrace, vertex: number, rival?: Trace): MatchingRow {
  const edgeIn = (matching: Matching): Holding | null => {
    const arrival = matching.arrival[vertex];
    if (arrival === NOBODY) return null;
    return { arrival, label: trace.online[arrival], weight: matching.weight[vertex] };
  };
  const loss = lossOf(trace, vertex);
  return {
    vertex,
    label: trace.offline[vertex],
    held: edgeIn(trace.held),
    optimal: edgeIn(trace.optimal),
    loss,
    miss: loss > 0 ? missOf(trace, vertex) : null,
    rivalHeld: rival ? edgeIn(rival.held) : null,
  };
}

/** Turning a page must not sort again. */
const orders = new WeakMap<Matching, Int32Array>();

function heaviestFirst(matching: Matching): Int32Array {
  const { weight } = matching;
  const order =
    orders.get(matching) ??
    Int32Array.from(weight.keys()).sort((one, other) => weight[other] - weight[one] || one - other);
  orders.set(matching, order);
  return order;
}

function descending(trace: LabelledTrace, sort: MatchingSort, rival?: Trace): Int32Array {
  if (sort === 'loss') return trace.byLoss;
  if (sort === 'vertex') return trace.byLoss.map((_, vertex) => vertex).reverse();
  return heaviestFirst(sort === 'rival' ? (rival ?? trace).held : trace[sort]);
}

export function matchingPage(
  trace: LabelledTrace,
  wanted: Checked<'matchingPage'>,
  rival?: Trace,
): MatchingPage {
  const sorted = descending(trace, wanted.sort, rival);
  const order = wanted.isDescending ? sorted : sorted.toReversed();
  const first = Math.max(0, Math.min(wanted.first, order.length - wanted.rows));
  const onPage = [...order.subarray(first, first + wanted.rows)];
  const pinned = [...new Set(wanted.pinned)].filter(
    (vertex) => vertex < order.length && !onPage.includes(vertex),
  );
  const rowOf = (vertex: number): PageRow => ({
    ...matchingRow(trace, vertex, rival),
    usualLoss: usualLossOf(trace, vertex),
  });
  return { first, total: order.length, rows: onPage.map(rowOf), pinned: pinned.map(rowOf) };
}
