import { line, pathRound } from 'd3';
import type { Point } from '../../shared/plots/theory.ts';

export type Scale = (value: number) => number;

/** A long path is much quicker to write and to parse with few digits. */
const DIGITS = 2;

const through = line().digits(DIGITS);

/** A line through each list of points, all in one path. */
export function segments(lines: Point[][]): string {
  return lines.map((points) => through(points)).join('');
}

export function polyline(points: Point[], x: Scale, y: Scale): string {
  return segments([points.map(([across, up]) => [x(across), y(up)])]);
}

export function segment(x1: number, y1: number, x2: number, y2: number): string {
  return segments([
    [
      [x1, y1],
      [x2, y2],
    ],
  ]);
}

export const horizontal = (y: number, from: number, to: number): string => segment(from, y, to, y);
export const vertical = (x: number, from: number, to: number): string => segment(x, from, x, to);

export function polygon(points: Point[]): string {
  return points.length > 0 ? `${segments([points])}Z` : '';
}

/** A polygon whose corners are in the scales' units. */
export function region(points: Point[], x: Scale, y: Scale): string {
  return polygon(points.map(([across, up]) => [x(across), y(up)]));
}

export function box(left: number, top: number, right: number, bottom: number): string {
  const path = pathRound(DIGITS);
  path.moveTo(left, top);
  path.lineTo(right, top);
  path.lineTo(right, bottom);
  path.lineTo(left, bottom);
  path.closePath();
  return path.toString();
}

/** A line with a head at its second end. */
export function arrow(x1: number, y1: number, x2: number, y2: number, head = 6): string {
  const back = Math.atan2(y1 - y2, x1 - x2);
  const barb = (turn: number): Point => [
    x2 + head * Math.cos(back + turn),
    y2 + head * Math.sin(back + turn),
  ];
  return segment(x1, y1, x2, y2) + segments([[barb(-0.5), [x2, y2], barb(0.5)]]);
}
