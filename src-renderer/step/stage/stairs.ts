import { greatest, type ScaleLinear } from 'd3';
import type { Band } from '../../../shared/run/step.ts';

type Scale = ScaleLinear<number, number>;
type Height = 'y' | 'alpha';

/** A lane's axis runs a little past its heaviest weight, to show the lines at rest. */
export const AXIS_MARGIN = 1.08;

/** The outline of a step function, which stands at `rest` beyond its last band. */
export function stairs(bands: Band[], height: Height, rest: number, x: Scale, y: Scale): string {
  const [left, right] = x.range();
  const treads = bands.map((band) => `V${y(band[height])}H${x(band.upTo)}`).join('');
  const start = y(bands.at(0)?.[height] ?? rest);
  return `M${left},${start}${treads}V${y(rest)}H${right}`;
}

/** Closes such an outline along its resting value. */
export function closed(outline: string, x: Scale): string {
  return `${outline}H${x.range()[0]}Z`;
}

/** The area between a step function and its resting value. */
export function stairsArea(
  bands: Band[],
  height: Height,
  rest: number,
  x: Scale,
  y: Scale,
): string {
  return closed(stairs(bands, height, rest, x, y), x);
}

/** The middle of the stretch where α(w) has fallen furthest, and its heights there. */
export function furthestFall(
  before: Band[],
  after: Band[],
  gamma: number,
): { level: number; from: number; to: number } | undefined {
  // Greedy's new band swallows its old one, so both sets of steps count.
  const ends = [...new Set([...before, ...after].map(({ upTo }) => upTo))].sort((a, b) => a - b);
  const at = (bands: Band[], level: number): number =>
    bands.find(({ upTo }) => upTo >= level)?.alpha ?? gamma;
  return greatest(
    ends.map((end, index) => ({
      level: (end + (index > 0 ? ends[index - 1] : 0)) / 2,
      from: at(before, end),
      to: at(after, end),
    })),
    ({ from, to }) => from - to,
  );
}
