// What the preview shows of a table.
import { greatest, range } from '../../../shared/basics/arrays.ts';
import {
  type CellRole,
  type FileCells,
  type Reading,
  SHOWN_CELLS,
} from '../../../shared/sessions/import.ts';
import { shortened } from '../../../shared/run/words.ts';
import type { InstanceBuilder } from '../builder.ts';
import { filledWidth, firstRows, type Row, type Table } from './rows.ts';

const EXCERPT = { rows: 6, columns: 7 };
const SWAPPED: Partial<Record<CellRole, CellRole>> = { offline: 'online', online: 'offline' };

const shown = (cell = ''): string => shortened(cell, SHOWN_CELLS.letters);

export function cellsOf({ rows, sheet, delimiter }: Table): FileCells {
  const top = firstRows(rows, SHOWN_CELLS.rows + 1);
  return {
    rows: top.slice(0, SHOWN_CELLS.rows).map((row) => ({
      line: row.line,
      cells: row.cells
        .slice(0, Math.min(filledWidth(row), SHOWN_CELLS.columns))
        .map((cell) => shown(cell)),
    })),
    hasMoreRows: top.length > SHOWN_CELLS.rows,
    hasMoreColumns: top.some((row) => filledWidth(row) > SHOWN_CELLS.columns),
    sheet,
    delimiter,
  };
}

/** The side that a label of an undirected list came to be on. */
export function sideOf(label: string, { columns }: InstanceBuilder): CellRole {
  return columns.has(label) ? 'online' : 'offline';
}

/** `leftOf` gives the column of the file in which a row begins. */
export function pictureOf(
  rows: Row[],
  roleOf: (row: Row, column: number) => CellRole,
  transpose: boolean,
  leftOf: (row: Row) => number = () => 0,
): Pick<Reading, 'excerpt' | 'roles'> {
  const roleAt = (row: Row, column: number): CellRole => {
    const role = column in row.cells ? roleOf(row, column) : 'unused';
    return (transpose && SWAPPED[role]) || role;
  };
  const top = rows.slice(0, SHOWN_CELLS.rows);
  const width = greatest(top.map(filledWidth));
  // A wide matrix may keep its labels in its last column.
  const columns =
    width > EXCERPT.columns ? [...range(EXCERPT.columns - 1), width - 1] : range(width);
  return {
    excerpt: top
      .slice(0, EXCERPT.rows)
      .map((row) =>
        columns.map((column) => ({ text: shown(row.cells[column]), role: roleAt(row, column) })),
      ),
    roles: Object.fromEntries(
      top.map((row) => [
        row.line,
        range(Math.min(leftOf(row) + width, SHOWN_CELLS.columns)).map((column) =>
          roleAt(row, column - leftOf(row)),
        ),
      ]),
    ),
  };
}
