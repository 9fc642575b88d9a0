import type { EdgeState, Frame } from '../../../shared/frames/frame.ts';
import { DUMMY } from '../../../shared/run/step.ts';

const unknown = (state: EdgeState): EdgeState =>
  state === 'held' || state === 'disposed' ? 'unused' : state;

/** The stage as an adversary who cannot see the coins knows it. */
export function withoutCoins(frame: Frame): Frame {
  return {
    ...frame,
    dummy: null,
    // What is lit would tell who was drawn, and who won.
    step: frame.step && { ...frame.step, contenders: [], stretches: [], winner: DUMMY },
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
