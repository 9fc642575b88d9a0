// Cuts a block down to its weights and their labels, to be proposed as a range.
import { greatest, range, sum } from '../../../shared/basics/arrays.ts';
import type { CellRange } from '../../../shared/sessions/cell-range.ts';
import { looksNumeric, roughValue } from '../numbers.ts';
import { type Block, cellsIn } from './blocks.ts';
import { isText } from './profile.ts';
import { columnOf, type Row } from './rows.ts';

export interface InnerMatrix extends CellRange {
  /** Whether supplies or demands were cut off. */
  hadMargins: boolean;
  /** Whether another table begins right below it. */
  endsAtHeader: boolean;
}

/** Rows `start` to before `end` of a block, and the columns `left` to `right` of the file. */
type Numbers = Record<'start' | 'end' | 'left' | 'right', number>;

/** What a transportation table has in its last row and column. */
const MARGIN =
  /\b(suppl(y|ies)|demand[aes]?|capacity|availab(le|ility)|require(d|ments?)|budget|angebot|bedarf|nachfrage|oferta|offre)\b/i;

/** Whether the last row and column look like amounts to be shipped, whatever they are called. */
function hasMargins(values: number[][]): boolean {
  const [above, last] = [values.slice(0, -1), values[values.length - 1]];
  const inner = above.flatMap((row) => row.slice(0, -1));
  const [supplies, demands] = [above.map((row) => row[row.length - 1]), last.slice(0, -1)];
  const corner = last[last.length - 1];
  const amounts = [...supplies, ...demands];
  const heaviest = greatest(inner);
  return (
    Math.min(supplies.length, demands.length) > 1 &&
    !inner.some(Number.isNaN) &&
    amounts.every((amount) => amount > 0) &&
    [NaN, sum(supplies), sum(demands)].includes(corner) &&
    ((amounts.length > 4 && sum(supplies) === sum(demands)) ||
      amounts.every((amount) => amount > heaviest))
  );
}

/** Grows from the first two numbers that stand side by side, until it meets words. */
function numbersIn(block: Block): Numbers | null {
  const { rows } = block;
  const pairIn = (row: Row): number =>
    cellsIn(block, row).findIndex(
      (cell, at, cells) => looksNumeric(cell) && looksNumeric(cells[at + 1] ?? ''),
    );
  let start = rows.findIndex((row) => pairIn(row) >= 0);
  if (start < 0) return null;
  let left = block.left + pairIn(rows[start]);
  let right = left;
  while (right < block.right && !isText(rows[start].cells[right + 1] ?? '')) right++;
  const hasWords = ({ cells }: Row): boolean => cells.slice(left, right + 1).some(isText);
  let end = start;
  while (end < rows.length && !hasWords(rows[end])) end++;
  // A sparse matrix may have begun above and to the left, and may end in empty columns.
  while (start > 0 && !hasWords(rows[start - 1]) && rows[start - 1].cells[block.left]) start--;
  const body = rows.slice(start, end);
  while (left > block.left && !columnOf(body, left - 1).some(isText)) left--;
  while (!columnOf(body, right).some(Boolean)) right--;
  // Rows without a label below those with one are sums.
  while (body[0].cells[left - 1] && left > block.left && !rows[end - 1].cells[left - 1]) end--;
  return { start, end, left, right };
}

/** The block's first matrix with its labels, and without its supplies and demands. */
export function matrixIn(block: Block): InnerMatrix | null {
  const numbers = numbersIn(block);
  if (!numbers) return null;
  const { rows } = block;
  const { start, end, left, right } = numbers;
  const [header, body] = [rows[Math.max(0, start - 1)], rows.slice(start, end)];
  const columns = range(right - left + 1).map((place) => left + place);

  const isShapedSo = hasMargins(
    body.map(({ cells }) => columns.map((at) => roughValue(cells[at] ?? ''))),
  );
  const sizeBefore = (names: string[]): number => {
    const margin = names.findIndex((name, place) => place > 0 && MARGIN.test(name));
    return margin < 0 ? names.length - Number(isShapedSo) : margin;
  };
  const width = sizeBefore(columns.map((at) => header.cells[at] ?? ''));
  const height = sizeBefore(columnOf(body, left - 1));
  return {
    top: header.line,
    left: Math.max(block.left, left - 1),
    bottom: start + height === rows.length ? block.bottom : body[height - 1].line,
    right: left + width - 1,
    hadMargins: width < columns.length || height < body.length,
    endsAtHeader: [left, left + 1].every((at) => isText(rows.at(end)?.cells[at] ?? '')),
  };
}
