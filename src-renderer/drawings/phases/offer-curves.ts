import type { Neighbour } from '../../../shared/frames/frame.ts';
import { type ScaleLinear, scaleLinear } from 'd3';
import { greatest } from '../../../shared/basics/arrays.ts';
import { num } from '../../../shared/basics/numbers.ts';
import type { Point } from '../../../shared/plots/theory.ts';
import { initials, widest } from '../../figure/measure.ts';

/** The part of an offer that lies above 0. */
export function aboveZero(curve: Point[]): Point[] {
  const end = curve.findIndex(([, offer]) => offer < 0);
  if (end < 0) return curve;
  if (end === 0) return [];
  const [[fromShare, fromOffer], [toShare, toOffer]] = [curve[end - 1], curve[end]];
  return [
    ...curve.slice(0, end),
    [fromShare + ((toShare - fromShare) * fromOffer) / (fromOffer - toOffer), 0],
  ];
}

const DASH = 9;

/** Curves that lie on one another take turns in a dash pattern, so that none hides the rest. */
export function dashesFor(
  neighbour: Neighbour,
  all: Neighbour[],
  tolerance: number,
): { array?: string; offset?: number } {
  const ends = ({ curve }: Neighbour): number[] => [curve[0][1], curve[curve.length - 1][1]];
  const twins = all.filter((other) =>
    ends(other).every((offer, end) => Math.abs(offer - ends(neighbour)[end]) < tolerance),
  );
  if (twins.length < 2) return {};
  return {
    array: `${DASH} ${DASH * (twins.length - 1)}`,
    offset: -DASH * twins.indexOf(neighbour),
  };
}

/** Leaves room for names on the left and on the right for ticks or a given margin. */
export function offerScales(
  bidders: Neighbour[],
  width: number,
  bottom: number,
  top: number,
  margin?: number,
): Record<'x' | 'y', ScaleLinear<number, number>> {
  const y = scaleLinear(
    [0, greatest(bidders.map(({ opening }) => opening)) * 1.06 || 1],
    [bottom, top],
  );
  const left = Math.max(
    16,
    widest(
      bidders.map(({ label }) => initials(label)),
      40,
    ) + 14,
  );
  const ticks = y.ticks(4).map((tick) => num(tick, 5));
  const right = width - (margin ?? widest(ticks, 60) + 8);
  return { x: scaleLinear([0, 1], [left, right]), y };
}
