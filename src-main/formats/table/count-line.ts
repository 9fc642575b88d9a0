import { greatest, sum } from '../../../shared/basics/arrays.ts';
import { isWhole } from '../lines.ts';
import { columnOf, filledWidth } from './rows.ts';
import type { TrimmedTable } from './trim.ts';

const FEWEST_EDGES = 3;

/** Whether the first row is `m`, `n m` or `left right m`, and m edges among so many vertices follow. */
export function startsWithCounts({ head: [first, ...body], tail }: TrimmedTable): boolean {
  const cells = first.cells.slice(0, filledWidth(first));
  if (cells.length > 3 || !cells.every(isWhole) || body.some((row) => filledWidth(row) > 3))
    return false;
  const sizes = cells.map(Number);
  let edges = sizes.pop() ?? 0;
  if (edges < Math.max(body.length, FEWEST_EDGES)) return false;

  const ends = [0, 1].map((column) => columnOf(body, column));
  const named = sizes.length === 2 ? ends : [ends.flat()];
  const highest = ends.map((labels) => greatest(labels.filter(isWhole).map(Number)));
  // A row that is as long as an edge could be one, so its counts must be reached by the vertices' numbers.
  const reaches = (number: number, size: number): boolean => number === size || number === size - 1;
  const isTold =
    body.every((row) => filledWidth(row) !== cells.length) ||
    !ends[0].some(isWhole) ||
    reaches(greatest(highest), sum(sizes)) ||
    (sizes.length === 2 && sizes.every((size, side) => reaches(highest[side], size)));
  if (!isTold || sizes.some((size, side) => new Set(named[side]).size > size)) return false;

  edges -= body.length;
  const rest = tail[Symbol.iterator]();
  while (edges >= 0 && !rest.next().done) edges--;
  return edges === 0;
}
