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

export function disc(x: number, y: number, radius: number): string {
  return `M${x - radius},${y}a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0z`;
}

/** A star about ten units across. */
export function star(x: number, y: number): string {
  return `M${rounded(x)},${rounded(y - 5)}l1.2,3.6h3.8l-3.1,2.2l1.2,3.7l-3.1,-2.3l-3.1,2.3l1.2,-3.7l-3.1,-2.2h3.8z`;
}
