import type { Neighbour } from '../../../shared/frame.ts';

type Point = [share: number, offer: number];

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
