import { LabError } from '../../../shared/basics/errors.ts';
import { type CellRange, parseRange, rangeName } from '../../../shared/sessions/cell-range.ts';
import { isText } from './profile.ts';
import { firstRows, type Row, SAMPLE_ROWS, type Table } from './rows.ts';

function* linesIn(rows: Iterable<Row>, { top, bottom }: CellRange): Generator<Row> {
  for (const row of rows) {
    if (row.line > bottom) return;
    if (row.line >= top) yield row;
  }
}

/** The cells to the left are emptied, so that the others keep their addresses. */
function crop(table: Table, range: CellRange): Table {
  const { left, right } = range;
  function* rows(): Generator<Row> {
    for (const { line, cells } of linesIn(table.rows, range))
      yield { line, cells: cells.slice(0, right + 1).fill('', 0, left) };
  }
  const isLabelledOutside = ({ cells }: Row): boolean =>
    isText(cells[left - 1] ?? '') && !cells.slice(left, right + 1).some(isText);
  return {
    ...table,
    rows: { [Symbol.iterator]: rows },
    isMatrix: firstRows(linesIn(table.rows, range), SAMPLE_ROWS).every(isLabelledOutside),
    firstCellsAfter: undefined,
    get notices() {
      return table.notices;
    },
  };
}

/** The tables with nothing outside the range, if there is one. */
export function cropped(tables: Table[], text: string | undefined): Table[] {
  if (text === undefined) return tables;
  const range = parseRange(text);
  const filled = tables
    .map((table) => crop(table, range))
    .filter(({ rows }) => firstRows(rows, 1).length > 0);
  if (filled.length === 0) throw new LabError(`The cells ${rangeName(range)} are empty.`);
  return filled;
}
