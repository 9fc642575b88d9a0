import { greatest, range } from '../../../shared/basics/arrays.ts';
import { looksNumeric } from '../numbers.ts';
import { isTotalName, namesBothSides } from './headers.ts';
import { isDistinct } from './profile.ts';
import { columnOf, filledWidth, type Row } from './rows.ts';

const TICK = /^(x|y|yes|ja|oui|s[ií]|ok|[×✓✔✅☑☒√●•*+]\ufe0f?)$/iu;
const NO_TICK = /^(|n|no|nein|non|o|0|[-–.✗✘❌☐○])$/iu;

export const isTick = (cell: string): boolean => TICK.test(cell);
const isMark = (cell = ''): boolean => isTick(cell) || NO_TICK.test(cell);

/** For a matrix that is filled in with one kind of tick: turns a row's ticks into weights of 1. Otherwise null. */
export function tickReader([first, ...body]: Row[]): ((row: Row) => Row) | null {
  const columns = range(greatest([first, ...body].map(filledWidth)));
  const isMarked = columns.map((column) => body.every(({ cells }) => isMark(cells[column])));
  const ticksIn = columns
    .filter((column) => isMarked[column])
    .map((column) => columnOf(body, column).filter(isTick));
  const kinds = new Set(ticksIn.flat().map((tick) => tick.toLowerCase()));
  if (kinds.size !== 1 || ticksIn.filter(({ length }) => length > 0).length < 2) return null;

  // An edge list can have columns of yes and no, but its first side comes again or it has weights.
  const [labels, ...others] = columns.filter((column) => !isMarked[column]);
  const isEdgeList =
    namesBothSides(first.cells) ||
    others.length + 1 >= ticksIn.length ||
    (labels !== undefined && !isDistinct(columnOf(body, labels).filter(Boolean))) ||
    others.some(
      (column) =>
        !isTotalName(first.cells[column] ?? '') && columnOf(body, column).some(looksNumeric),
    );
  if (isEdgeList) return null;

  const weightOf = (cell: string, column: number): string => {
    if (!isMarked[column] || cell === '') return cell;
    return kinds.has(cell.toLowerCase()) ? '1' : NO_TICK.test(cell) ? '0' : cell;
  };
  const hasHeader = first.cells.some(
    (cell, column) => isMarked[column] && !/^[01]?$/.test(weightOf(cell, column)),
  );
  return (row) =>
    hasHeader && row.line === first.line ? row : { line: row.line, cells: row.cells.map(weightOf) };
}
