import { range } from '../../../shared/basics/arrays.ts';
import type { ArrivalView, EdgeState, Lane } from '../../../shared/frames/frame.ts';
import { arrivalsThrough, type Position } from '../../../shared/run/position.ts';
import type { RunReader } from '../../../shared/run/run-reader.ts';
import { DUMMY } from '../../../shared/run/step.ts';

/** Up to this many arrivals are all shown. Of more, a window follows the current one. */
const MOST_ARRIVALS = 30;
const WINDOW = { size: 12, behind: 8 };

function visibleArrivals(online: number, current: number): number[] {
  if (online <= MOST_ARRIVALS) return range(online);
  const first = Math.max(0, Math.min(current - WINDOW.behind, online - WINDOW.size));
  return range(WINDOW.size).map((offset) => first + offset);
}

export function arrivalViews(
  reader: RunReader,
  online: number,
  position: Position,
  lanes: Lane[],
): ArrivalView[] {
  const vertices = lanes.map(({ vertex }) => vertex);
  const holders = new Map(lanes.map(({ vertex, held }) => [vertex, held?.arrival]));
  const matched = arrivalsThrough(position, 'match');
  const excerpt = reader.excerpt(visibleArrivals(online, position.arrival), vertices);

  return excerpt.map(({ arrival, label, winner, optimalPartner, edges }) => {
    const stateOf = (vertex: number): EdgeState => {
      if (arrival < matched && vertex === winner)
        return holders.get(vertex) === arrival ? 'held' : 'disposed';
      if (arrival === position.arrival) return 'current';
      return arrival > position.arrival ? 'future' : 'unused';
    };
    return {
      arrival,
      label,
      unmatched: arrival < matched && winner === DUMMY,
      edges: edges.map((edge) => ({
        ...edge,
        state: stateOf(edge.vertex),
        optimal: edge.vertex === optimalPartner,
      })),
    };
  });
}
