import { plural } from '../../../shared/words.ts';
import { looksNumeric } from '../numbers.ts';
import { namesBothSides } from './headers.ts';
import { COMMENT, commonest, filledWidth, noTable, type Row, SAMPLE_ROWS } from './rows.ts';

const MOST_TITLE_ROWS = 20;

/** Spreadsheets keep the empty columns beside a table. */
function withoutMargins(rows: Row[]): Row[] {
  const start = rows.reduce(
    (least, { cells }) =>
      Math.min(
        least,
        cells.findIndex((cell) => cell !== ''),
      ),
    Infinity,
  );
  const end = rows.reduce((most, row) => Math.max(most, filledWidth(row)), 0);
  if (start === 0 && rows.every(({ cells }) => cells.length <= end)) return rows;
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(start, end) }));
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
function isTitle(row: Row, width: number): boolean {
  const { cells } = row;
  if (COMMENT.test(cells[0])) return true;
  if (cells[0] === '' || looksNumeric(cells[0])) return false;
  if (filledWidth(row) === 1 || cells[0].endsWith(':')) return true;
  // R leaves the corner out of a matrix's header.
  const fits = cells.length === width || (cells.length === width - 1 && width > 3);
  return !fits && !cells.slice(2).some(looksNumeric);
}

function tableStart(rows: Row[], width: number): number {
  const header = rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => asHeader(row, width));
  const first = rows.findIndex((row) => !isTitle(row, width));
  const isDataAbove = first >= 0 && first < header && rows[first].cells.slice(2).some(looksNumeric);
  return header >= 0 && !isDataAbove ? header : first;
}

/** The table alone: no empty rows, no title above it, no comments in it and no margins. */
export function trimTable(all: Row[], notices: string[]): Row[] {
  const filled = withoutMargins(all.filter((row) => filledWidth(row) > 0));
  const sample = filled
    .filter(({ cells }) => cells.length > 1 && !COMMENT.test(cells[0]))
    .slice(0, SAMPLE_ROWS);
  const width = commonest(sample.map(({ cells }) => cells.length)).value;
  const start = tableStart(filled, width);
  if (start < 0 || width < 2) throw noTable();

  const first = asHeader(filled[start], width) ?? filled[start];
  const isComment = ({ cells }: Row): boolean =>
    COMMENT.test(cells[0]) && (cells.length !== width || !cells.slice(1).some(looksNumeric));
  const rows = [first, ...filled.slice(start + 1).filter((row) => !isComment(row))];
  const skipped = filled.length - rows.length;
  if (skipped > 0) notices.push(`Skipped ${plural(skipped, 'line')} of title or comment.`);
  return withoutMargins(rows);
}
