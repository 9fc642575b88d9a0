import { curveStepBefore, line, type ScaleLinear } from 'd3';
import type { Band } from '../../../shared/run/step.ts';

type Scale = ScaleLinear<number, number>;
export type Height = 'y' | 'alpha';

/** A lane's axis runs a little past its heaviest weight, to show the lines at rest. */
export const AXIS_MARGIN = 1.08;

const steps = line().curve(curveStepBefore).digits(2);

/** The outline of a step function, which stands at `rest` beyond its last band. */
export function stairs(bands: Band[], height: Height, rest: number, x: Scale, y: Scale): string {
  const [left, right] = x.range();
  return (
    steps([
      [left, y(bands.at(0)?.[height] ?? rest)],
      ...bands.map((band): [number, number] => [x(band.upTo), y(band[height])]),
      [right, y(rest)],
    ]) ?? ''
  );
}

/** Closes such an outline along its resting value. */
export function closed(outline: string, x: Scale): string {
  return `${outline}H${x.range()[0]}Z`;
}
