import { pathRound, pointRadial } from 'd3';
import { range } from '../../shared/basics/arrays.ts';
import { polygon, segment, segments } from './paths.ts';

/** A path about (x, y) that reaches r from it. Drawn, because a system may have no font with such signs. */
export type Glyph = (x: number, y: number, r: number) => string;

/** `reaches` are the distances of evenly spaced corners, clockwise from the top. */
const radial =
  (reaches: number[]): Glyph =>
  (x, y, r) =>
    polygon(
      reaches.map((reach, corner) => {
        const [across, down] = pointRadial((2 * Math.PI * corner) / reaches.length, reach * r);
        return [x + across, y + down];
      }),
    );

export const star = radial(range(10).map((corner) => (corner % 2 ? 0.45 : 1)));
export const diamond = radial([1, 1, 1, 1]);

export const cross: Glyph = (x, y, r) =>
  segment(x - r, y - r, x + r, y + r) + segment(x - r, y + r, x + r, y - r);

export const check: Glyph = (x, y, r) =>
  segments([
    [
      [x - r, y],
      [x - r / 3, y + 0.8 * r],
      [x + r, y - r],
    ],
  ]);

export const wedge: Glyph = (x, y, r) =>
  polygon([
    [x - r, y - 0.8 * r],
    [x + r, y - 0.8 * r],
    [x, y + r],
  ]);

export const ring: Glyph = (x, y, r) => {
  const path = pathRound(2);
  path.arc(x, y, Math.max(0, r), 0, 2 * Math.PI);
  path.closePath();
  return path.toString();
};

export const emptySet: Glyph = (x, y, r) =>
  ring(x, y, 0.8 * r) + segment(x - r, y + r, x + r, y - r);
