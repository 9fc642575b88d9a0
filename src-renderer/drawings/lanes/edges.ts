import { hasShares } from '../../../shared/run/algorithms.ts';
import type {
  ArrivalView,
  EdgeState,
  EdgeView,
  Frame,
  Lane,
} from '../../../shared/frames/frame.ts';
import { exact } from '../../../shared/basics/numbers.ts';
import { hasReached } from '../../../shared/run/position.ts';
import { segment } from '../../figure/paths.ts';
import type { StageLayout } from './layout.ts';

/** An edge with its place on the stage. */
export interface PlacedEdge extends EdgeView {
  /** Names its row and lane, whichever arrival and vertex stand there. */
  key: string;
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

/** Places an arrival's edges. A step changes few arrivals, so it remembers the others. */
export function edgePlacer(
  lanes: LaneEnd[],
  layout: StageLayout,
): (view: ArrivalView, row: number) => PlacedEdge[] {
  const known = new Map<number, { view: ArrivalView; edges: PlacedEdge[] }>();
  return (view, row) => {
    const last = known.get(row);
    if (last?.view === view) return last.edges;
    const edges = view.edges.map((edge) => {
      const lane = lanes.findIndex(({ vertex }) => vertex === edge.vertex);
      const [from, to] = [layout.nodeY(lane), layout.arrivalY(row)];
      return {
        ...edge,
        key: `${row} ${lane}`,
        arrival: view.arrival,
        ends: `${lanes[lane].label} – ${view.label}`,
        isNow: false,
        from,
        to,
        path: segment(layout.offlineX, from, layout.onlineX, to),
      };
    });
    known.set(row, { view, edges });
    return edges;
  };
}

/** The current arrival's edges, with their shares once it has been poured. */
export function onOffer(
  edges: PlacedEdge[],
  { position, step, settings }: Frame,
  showsShares: boolean,
): PlacedEdge[] {
  const isPoured = showsShares && hasShares(settings) && hasReached(position, 'water-fill');
  const shares = isPoured && step ? step.neighbours : [];
  return edges.map((edge) => ({
    ...edge,
    isNow: true,
    share: shares.find(({ vertex }) => vertex === edge.vertex)?.share,
  }));
}

export function describeEdge({ ends, weight, share, state }: PlacedEdge): string {
  return `${ends}\nweight ${exact(weight)}${share === undefined ? '' : `, share ${exact(share)}`}, ${STATE_WORDS[state]}`;
}
