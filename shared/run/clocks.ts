import { DUMMY, type Selection, type Share, type Stretch } from './step.ts';

/** λ: how many Poisson points a timeline has, on average, to one whole share. */
export const POINT_RATE = 4.5;

/** The score: the wait that ended at the stretch's first point. Null if it has no point. */
export function waitOf({ age, points }: Pick<Stretch, 'age' | 'points'>): number | null {
  return points.length > 0 ? age + points[0] : null;
}

/** U, from which the clock −log(U)/share came. */
export function rankOf({ clock, share }: { clock: number; share: number }): number {
  return Math.exp(-clock * share);
}

/** One clock of a race, and what set it. */
export interface Clock extends Share {
  /** Null with no point in its stretch, and for the dummy. */
  wait: number | null;
  rank: number;
  clock: number;
}

/** The clocks of these sharers, and then the dummy's. Empty if the round was no race. */
export function clocksOf(
  { stretches = [], exchange }: Pick<Selection, 'stretches' | 'exchange'>,
  shares: readonly Share[],
  dummyShare: number,
): Clock[] {
  const byVertex = new Map(stretches.map((stretch) => [stretch.vertex, stretch]));
  const clocks = shares.flatMap(({ vertex, share }) => {
    const stretch = byVertex.get(vertex);
    return stretch ? [{ vertex, share, wait: waitOf(stretch), clock: stretch.clock }] : [];
  });
  const clock = exchange?.role === 'race' ? exchange.dummyClock : null;
  if (clock !== null) clocks.push({ vertex: DUMMY, share: dummyShare, wait: null, clock });
  return clocks.map((one) => ({ ...one, rank: rankOf(one) }));
}
