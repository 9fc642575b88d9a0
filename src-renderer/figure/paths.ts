import type { Point } from '../../shared/theory.ts';

type Scale = (value: number) => number;

/** To a hundredth of a unit. A long path is then much quicker to write and to parse. */
export function rounded(coordinate: number): number {
  return Math.round(coordinate * 100) / 100;
}

export function box(left: number, top: number, right: number, bottom: number): string {
  return `M${left},${top}H${right}V${bottom}H${left}Z`;
}

export function polyline(points: Point[], x: Scale, y: Scale): string {
  return `M${points.map(([across, up]) => `${x(across)},${y(up)}`).join('L')}`;
}
