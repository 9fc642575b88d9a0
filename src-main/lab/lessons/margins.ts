import { hasShares } from '../../../shared/run/algorithms.ts';
import { runnersOf } from '../../../shared/frames/race.ts';
import type { Neighbour } from '../../../shared/frames/frame.ts';
import type { FocusedFrame } from './focused-frame.ts';

/**
 * How far each verdict of a question is from turning, as a part of the sizes involved.
 * Near 0, a student who reasons rightly could still lose the mark.
 */
export type Margins = number[];

const sizeOf = (values: number[]): number => Math.max(...values.map(Math.abs)) || 1;

export function leadOfLargest(values: number[]): Margins {
  const [first, second] = values.toSorted((left, right) => right - left);
  return values.length < 2 ? [] : [(first - second) / sizeOf([first, second])];
}

/** Exactly 0 is plainly not positive. */
export function distancesFromZero(values: number[]): Margins {
  return values.map((value) => (value === 0 ? 1 : Math.abs(value) / sizeOf(values)));
}

export function winnerMargins({ step, frame }: FocusedFrame): Margins {
  if (step.stretches) return leadOfLargest(runnersOf(step).map(({ clock }) => 1 / clock));
  if (hasShares(frame.settings))
    return leadOfLargest(step.contenders.flatMap(({ strength }) => strength ?? []));
  const gains = step.neighbours.map(({ weight, heldBefore }) => weight - (heldBefore?.weight ?? 0));
  return leadOfLargest(gains.filter((gain) => gain > 0));
}

/** Its share, or how far its offer stays under the water. */
export function shareMargin(
  { step, frame }: FocusedFrame,
  { share, opening, weight }: Neighbour,
): number {
  return share > 0 ? share : Math.abs(step.beta - opening) / (frame.guarantee.gamma * weight);
}

export function shareMargins(at: FocusedFrame): Margins {
  const { neighbours, dummyShare, beta } = at.step;
  return [
    ...neighbours.map((neighbour) => shareMargin(at, neighbour)),
    dummyShare > 0 ? dummyShare : beta / sizeOf(neighbours.map(({ opening }) => opening)),
  ];
}
