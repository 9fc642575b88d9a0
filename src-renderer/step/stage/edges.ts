import { hasShares } from '../../../shared/algorithms.ts';
import type { ArrivalView, EdgeState, EdgeView, Frame, Lane } from '../../../shared/frame.ts';
import { exact } from '../../../shared/numbers.ts';
import { hasReached } from '../../../shared/position.ts';
import type { StageLayout } from './layout.ts';

/** An edge with its place on the stage. */
export interface PlacedEdge extends EdgeView {
  arrival: number;
  ends: string;
  isNow: boolean;
  share?: number;
  from: number;
  to: number;
  path: string;
}

const STATE_WORDS: Record<EdgeState, string> = {
  future: 'still to come',
  unused: 'not used',
  disposed: 'matched, then disposed of',
  current: 'on offer',
  held: 'held',
};

export type LaneEnd = Pick<Lane, 'vertex' | 'label'>;

export function placeEdges(
  lanes: LaneEnd[],
  arrivals: ArrivalView[],
  current: number,
  layout: StageLayout,
): PlacedEdge[] {
  return arrivals.flatMap(({ arrival, label, edges }, row) =>
    edges.map(({ vertex, weight, state, optimal }) => {
      const lane = lanes.findIndex((end) => end.vertex === vertex);
      const [from, to] = [layout.nodeY(lane), layout.arrivalY(row)];
      const path = `M${layout.offlineX},${from}L${layout.onlineX},${to}`;
      const ends = `${lanes[lane].label} – ${label}`;
      return {
        vertex,
        weight,
        state,
        optimal,
        ends,
        arrival,
        isNow: arrival === current,
        from,
        to,
        path,
      };
    }),
  );
}

export function withShares(edges: PlacedEdge[], { position, step, settings }: Frame): PlacedEdge[] {
  if (!hasShares(settings) || !hasReached(position, 'water-fill')) return edges;
  return edges.map((edge) =>
    edge.isNow
      ? { ...edge, share: step?.neighbours.find(({ vertex }) => vertex === edge.vertex)?.share }
      : edge,
  );
}

export function describeEdge({ ends, weight, share, state }: PlacedEdge): string {
  return `${ends}\nweight ${exact(weight)}${share === undefined ? '' : `, share ${exact(share)}`}, ${STATE_WORDS[state]}`;
}
