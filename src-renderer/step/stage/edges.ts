import { range } from '../../../shared/arrays.ts';
import type { ArrivalView, EdgeState, EdgeView, Frame, Lane } from '../../../shared/frame.ts';
import { exact, num, percent } from '../../../shared/numbers.ts';
import { hasReached } from '../../../shared/position.ts';
import { textWidth } from '../../figure/measure.ts';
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

export interface Caption {
  edge: PlacedEdge;
  text: string;
  x: number;
  y: number;
  width: number;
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
  if (settings.algorithm === 'greedy' || !hasReached(position, 'water-fill')) return edges;
  return edges.map((edge) =>
    edge.isNow
      ? { ...edge, share: step?.neighbours.find(({ vertex }) => vertex === edge.vertex)?.share }
      : edge,
  );
}

export function describeEdge({ ends, weight, share, state }: PlacedEdge): string {
  return `${ends}\nweight ${exact(weight)}${share === undefined ? '' : `, share ${exact(share)}`}, ${STATE_WORDS[state]}`;
}

/** Current edges are captioned near their vertex and matched ones near their arrival. Each slides along until it is clear. */
export function placeCaptions(
  edges: PlacedEdge[],
  { offlineX, onlineX, arrivalRadius }: StageLayout,
): Caption[] {
  const span = onlineX - offlineX;
  const matched = edges.filter(
    ({ isNow, state }) =>
      !isNow && (state === 'held' || state === 'disposed') && arrivalRadius >= 13,
  );
  const placed: Caption[] = [];
  for (const edge of [...edges.filter(({ isNow }) => isNow), ...matched]) {
    const text = `${num(edge.weight, 3)}${edge.share === undefined ? '' : ` · ${percent(edge.share)}`}`;
    const width = textWidth(text) + 8;
    const spots = range(8).map((slide) => {
      const inset = (26 + width / 2 + 12 * slide) / span;
      const along = edge.isNow ? inset : 1 - inset;
      return {
        edge,
        text,
        width,
        x: offlineX + along * span,
        y: edge.from + along * (edge.to - edge.from),
      };
    });
    const isClear = ({ x, y }: Caption): boolean =>
      placed.every(
        (other) => Math.abs(other.x - x) > (other.width + width) / 2 || Math.abs(other.y - y) > 19,
      );
    placed.push(spots.find(isClear) ?? spots[0]);
  }
  return placed;
}
