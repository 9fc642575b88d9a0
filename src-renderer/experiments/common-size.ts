/**
 * Each line's point at the largest size that all of them have reached. While a sweep runs, some are
 * a size ahead of the others.
 */
export function atCommonSize<Point extends { size: number }>(lines: Point[][]): Point[] {
  const reached = Math.min(...lines.map((points) => points[points.length - 1].size));
  return lines.flatMap((points) => points.filter(({ size }) => size === reached));
}
