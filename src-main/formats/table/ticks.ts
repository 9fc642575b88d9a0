import { namesBothSides } from './headers.ts';
import type { Row } from './rows.ts';

const TICK = /^(x|y|yes|ja|oui|s[ií]|ok|[×✓✔✅☑☒√●•*+]\ufe0f?)$/iu;
const NO_TICK = /^(|n|no|nein|non|o|0|[-–.✗✘❌☐○])$/iu;

export const isTick = (cell: string): boolean => TICK.test(cell);

/** For a matrix that is filled in with one kind of tick: turns a row's ticks into weights of 1. Otherwise null. */
export function tickReader([first, ...body]: Row[]): ((row: Row) => Row) | null {
  const isMark = (cell: string): boolean => isTick(cell) || NO_TICK.test(cell);
  const isMarked = ({ cells }: Row): boolean =>
    cells.every((cell, column) => column === 0 || isMark(cell));
  if (!body.every(isMarked) || namesBothSides(first.cells)) return null;
  const marks = body.flatMap(({ cells }) => cells.slice(1));
  const ticks = new Set(marks.filter(isTick).map((tick) => tick.toLowerCase()));
  const columns = new Set(
    body.flatMap(({ cells }) => cells.flatMap((cell, at) => (at > 0 && isTick(cell) ? at : []))),
  );
  if (ticks.size !== 1 || columns.size < 2) return null;
  const weightOf = (cell: string): string =>
    ticks.has(cell.toLowerCase()) ? '1' : cell && NO_TICK.test(cell) ? '0' : cell;
  const isHeader = (row: Row): boolean =>
    row.line === first.line && !row.cells.slice(1).every((cell) => /^[01]?$/.test(weightOf(cell)));
  return (row) =>
    isHeader(row)
      ? row
      : {
          line: row.line,
          cells: row.cells.map((cell, column) => (column > 0 ? weightOf(cell) : cell)),
        };
}
