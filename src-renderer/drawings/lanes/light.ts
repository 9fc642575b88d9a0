import type { Frame } from '../../../shared/frames/frame.ts';
import { runnersOf } from '../../../shared/frames/race.ts';

/** What a phase can light. The rest of the stage stays in place, quiet and without numbers. */
export type Lit =
  /** The new edges with their weights, and their vertices' α. */
  | 'offers'
  | 'shares'
  /** What the step adds to y and α. */
  | 'gains'
  | 'entries'
  /** The edge that is kept, and the one disposed of. */
  | 'match';

export type Lighting = readonly Lit[] | 'everything';

export const lights = (lighting: Lighting, part: Lit): boolean =>
  lighting === 'everything' || lighting.includes(part);

/** Which parts of one lane are lit, and which of its numbers are written. */
export interface LaneLight {
  y: boolean;
  alpha: boolean;
  entries: boolean;
  /** Whether what the step added has its colours. */
  isGainColoured: boolean;
  numbers: Record<'primal' | 'alpha' | 'gains' | 'held', boolean>;
}

/** Whether the selector could have picked it: it was drawn, or it has a clock in the race. */
export function contends(step: Frame['step'], vertex: number): boolean {
  const rivals = step ? [...step.contenders, ...runnersOf(step)] : [];
  return rivals.some((one) => one.vertex === vertex);
}

/** `hasCursor` if a figure draws one of this lane's levels. */
export function laneLight(
  { step }: Frame,
  vertex: number,
  lighting: Lighting,
  hasCursor: boolean,
): LaneLight {
  const isAll = lighting === 'everything';
  const edge = step?.neighbours.find((one) => one.vertex === vertex);
  const lit = (part: Lit, isInvolved: boolean): boolean =>
    isAll || (isInvolved && lights(lighting, part));
  const gains = lit('gains', (edge?.share ?? 0) > 0);
  const offers = lit('offers', edge !== undefined);
  // Before the first arrival no phase has a part of its own.
  const plots = gains || hasCursor || !step;
  return {
    y: plots,
    alpha: plots || offers,
    entries: lit('entries', contends(step, vertex)),
    isGainColoured: gains || hasCursor,
    numbers: { primal: isAll, alpha: offers, gains, held: lit('match', step?.winner === vertex) },
  };
}
