import { range } from '../../shared/arrays.ts';

/** A path about (x, y) that reaches r from it. Many are joined into one element. */
export type Glyph = (x: number, y: number, r: number) => string;

const point = (x: number, y: number): string => `${x.toFixed(1)},${y.toFixed(1)}`;

export const star: Glyph = (x, y, r) => {
  const corners = range(10).map((corner) => {
    const [angle, reach] = [(corner * Math.PI) / 5, corner % 2 ? 0.45 * r : r];
    return point(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
  });
  return `M${corners.join('L')}Z`;
};

export const cross: Glyph = (x, y, r) =>
  `M${point(x - r, y - r)}L${point(x + r, y + r)}M${point(x - r, y + r)}L${point(x + r, y - r)}`;

export const wedge: Glyph = (x, y, r) =>
  `M${point(x - r, y - 0.8 * r)}L${point(x + r, y - 0.8 * r)}L${point(x, y + r)}Z`;

export const ring: Glyph = (x, y, r) => {
  const half = `A${point(r, r)} 0 0 0 `;
  return `M${point(x - r, y)}${half}${point(x + r, y)}${half}${point(x - r, y)}Z`;
};
