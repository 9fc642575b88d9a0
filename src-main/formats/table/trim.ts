import { refuse } from '../builder.ts';
import { looksNumeric } from '../numbers.ts';
import { namesBothSides } from './headers.ts';
import { COMMENT, commonest, filledWidth, noTable, type Row, SAMPLE_ROWS } from './rows.ts';

const MOST_TITLE_ROWS = 20;

/** The shape is judged from this many rows. The rest only pass through. */
const HEAD_ROWS = 2000;

export interface TrimmedTable {
  head: Row[];
  /** The rows after the head. */
  tail: Iterable<Row>;
  /** The lines of title or comment, once the tail has been gone through. */
  skipped: Set<number>;
}

/** Spreadsheets keep the empty columns beside a table. This cuts off those that the sample has. */
function marginCutter(sample: Row[]): (row: Row) => Row {
  const firstFilled = ({ cells }: Row): number => cells.findIndex((cell) => cell !== '');
  const start = Math.min(...sample.map(firstFilled));
  const end = Math.max(...sample.map(filledWidth));
  return (row) => {
    if (start === 0 && row.cells.length <= end) return row;
    if (firstFilled(row) < start)
      throw refuse(row.line, 'this row begins to the left of the table.');
    return { line: row.line, cells: row.cells.slice(start, Math.max(end, filledWidth(row))) };
  };
}

function headOf(rows: Iterable<Row>): Row[] {
  const head: Row[] = [];
  for (const row of rows) if (filledWidth(row) > 0 && head.push(row) === HEAD_ROWS) break;
  return head;
}

/** Programs write their header as a comment: "# source target weight". */
function asHeader({ line, cells }: Row, width: number): Row | null {
  const name = cells[0].replace(/^[#%]+ */, '');
  const names = name === '' && cells.length > width ? cells.slice(1) : [name, ...cells.slice(1)];
  return namesBothSides(names) && Math.abs(names.length - width) <= 1
    ? { line, cells: names }
    : null;
}

/** Whether a row above the table is prose and not part of it. */
function isTitle(row: Row, next: Row | undefined, width: number): boolean {
  const { cells } = row;
  if (COMMENT.test(cells[0])) return true;
  if (cells[0] === '' || looksNumeric(cells[0])) return false;
  if (filledWidth(row) === 1 || cells[0].endsWith(':')) return true;
  const standsOverHeader = next && filledWidth(next) === width && !next.cells.some(looksNumeric);
  if (standsOverHeader && cells.length === width && filledWidth(row) < width) return true;
  // R leaves the corner out of a matrix's header.
  const fits = cells.length === width || (cells.length === width - 1 && width > 3);
  return !fits && !cells.slice(2).some(looksNumeric);
}

function tableStart(rows: Row[], width: number): number {
  const header = rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => asHeader(row, width));
  const first = rows.findIndex((row, index) => !isTitle(row, rows[index + 1], width));
  const isDataAbove = first >= 0 && first < header && rows[first].cells.slice(2).some(looksNumeric);
  return header >= 0 && !isDataAbove ? header : first;
}

/** The table alone: no empty rows, no title above it, no comments in it and no margins. */
export function trimTable(all: Iterable<Row>): TrimmedTable {
  const raw = headOf(all);
  const cutOuter = marginCutter(raw);
  const filled = raw.map(cutOuter);
  const sample = filled
    .filter(({ cells }) => cells.length > 1 && !COMMENT.test(cells[0]))
    .slice(0, SAMPLE_ROWS);
  const width = commonest(sample.map(({ cells }) => cells.length)).value;
  const start = tableStart(filled, width);
  if (start < 0 || width < 2) throw noTable();

  const skipped = new Set(filled.slice(0, start).map(({ line }) => line));
  const isData = ({ line, cells }: Row): boolean => {
    const isComment =
      COMMENT.test(cells[0]) && (cells.length !== width || !cells.slice(1).some(looksNumeric));
    if (isComment) skipped.add(line);
    return !isComment;
  };
  const head = [
    asHeader(filled[start], width) ?? filled[start],
    ...filled.slice(start + 1).filter(isData),
  ];
  // A title can stand to the left of the table, or reach past it.
  const cutInner = marginCutter(head);

  const headEnd = raw[raw.length - 1].line;
  function* tail(): Generator<Row> {
    for (const row of raw.length < HEAD_ROWS ? [] : all) {
      if (row.line <= headEnd || filledWidth(row) === 0) continue;
      const cut = cutOuter(row);
      if (isData(cut)) yield cutInner(cut);
    }
  }
  return { head: head.map(cutInner), tail: { [Symbol.iterator]: tail }, skipped };
}
