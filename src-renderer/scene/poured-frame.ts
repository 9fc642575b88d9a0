import { greatest } from '../../shared/basics/arrays.ts';
import type { Frame, Lane, Neighbour, StepView } from '../../shared/frames/frame.ts';
import type { PouredLane, PourStop } from '../../shared/frames/pour.ts';

/** The pour's first stop, which the frame already holds. It is shown while the others are on their way. */
export function firstStop({ lanes, step }: Frame): PourStop {
  return {
    poured: 0,
    level: greatest(step?.neighbours.map(({ opening }) => opening) ?? []),
    dummyShare: 0,
    lanes: lanes.flatMap(({ vertex, ghost, primal, alpha, gained }) =>
      ghost
        ? [
            {
              vertex,
              share: 0,
              resetChance: 0,
              bands: ghost,
              primal: primal - gained.primal,
              alpha: alpha - gained.alpha,
            },
          ]
        : [],
    ),
    primalGain: 0,
    alphaGain: 0,
    betaPart: 0,
  };
}

function laneAt(lane: Lane, { share, bands, primal, alpha }: PouredLane): Lane {
  const gained = {
    primal: share > 0 ? lane.gained.primal + primal - lane.primal : 0,
    alpha: share > 0 ? lane.gained.alpha + alpha - lane.alpha : 0,
  };
  const ghost = share > 0 ? (lane.ghost ?? lane.bands) : null;
  return { ...lane, bands, primal, alpha, gained, ghost };
}

export function neighboursAt({ neighbours }: StepView, { lanes }: PourStop): Neighbour[] {
  return neighbours.map((neighbour) => {
    const { share = 0, resetChance = 0 } =
      lanes.find(({ vertex }) => vertex === neighbour.vertex) ?? {};
    return { ...neighbour, share, resetChance };
  });
}

/** The frame with a stop's lanes, shares and totals in place of the finished step's. */
export function pouredFrame(frame: Frame, stop: PourStop): Frame {
  const { step, ledger } = frame;
  const poured = new Map(stop.lanes.map((lane) => [lane.vertex, lane]));
  return {
    ...frame,
    lanes: frame.lanes.map((lane) => {
      const moved = poured.get(lane.vertex);
      return moved ? laneAt(lane, moved) : lane;
    }),
    step: step && { ...step, neighbours: neighboursAt(step, stop) },
    standing: {
      ...ledger,
      primal: ledger.primal + stop.primalGain,
      dual: ledger.dual + stop.alphaGain + stop.betaPart,
    },
  };
}
