import type { EdgeState, Frame } from '../../../shared/frames/frame.ts';

const unknown = (state: EdgeState): EdgeState =>
  state === 'held' || state === 'disposed' ? 'unused' : state;

/** The stage as an adversary who cannot see the coins knows it. */
export function veiled(frame: Frame): Frame {
  return {
    ...frame,
    dummy: null,
    lanes: frame.lanes.map((lane) => ({
      ...lane,
      held: null,
      sequence: { rounds: [], upcoming: [] },
    })),
    arrivals: frame.arrivals.map((view) => ({
      ...view,
      unmatched: false,
      edges: view.edges.map((edge) => ({
        ...edge,
        state: view.arrival === frame.position.arrival ? 'current' : unknown(edge.state),
      })),
    })),
  };
}
