import type { ImportOptions } from '../../../shared/import.ts';
import { looksNumeric } from '../numbers.ts';
import { namedColumns, namesBothSides } from './headers.ts';
import { columnOf, commonest, type Row, SAMPLE_ROWS } from './rows.ts';

export interface Layout {
  format: 'edge-list' | 'matrix';
  header: Row | null;
  body: Row[];
  /** Said to the user when the shape alone decided. */
  doubt: string | null;
}

export const isText = (cell: string): boolean => cell !== '' && !looksNumeric(cell);
export const isDistinct = (cells: string[]): boolean => new Set(cells).size === cells.length;

/** A few bad cells are errors to be named, not a reason to read the table another way. */
export function isMostlyText(cells: string[]): boolean {
  return cells.filter(isText).length > cells.filter(looksNumeric).length;
}

function isCounting(cells: string[]): boolean {
  return cells.every(
    (cell, index) => /^\d+$/.test(cell) && (index === 0 || Number(cell) > Number(cells[index - 1])),
  );
}

/** Whether the first row names the columns. `rest` is a sample of the rows below it. */
function startsWithHeader({ cells }: Row, rest: Row[]): boolean {
  if (namesBothSides(cells)) return true;
  if (rest.length === 0) return false;
  const labels = columnOf(rest, 0);
  if (cells[0] === '')
    return !cells.slice(1).includes('') && !labels.includes('') && isDistinct(labels);
  if (!cells.some(looksNumeric) && namedColumns(cells).weight !== undefined) return true;
  const standsOverNumbers = (cell: string, column: number): boolean =>
    isText(cell) &&
    columnOf(rest, column).some(looksNumeric) &&
    !isMostlyText(columnOf(rest, column));
  const recursBelow = cells
    .slice(0, 2)
    .some((cell, column) => columnOf(rest, column).includes(cell));
  if (cells.some(standsOverNumbers) && !recursBelow)
    return isMostlyText(cells.slice(Math.min(2, cells.length - 1)));
  // Years or ids as a matrix's column labels.
  return (
    cells.length > 3 &&
    isText(cells[0]) &&
    isDistinct([cells[0], ...labels]) &&
    isCounting(cells.slice(1))
  );
}

type Guess = Pick<Layout, 'format' | 'doubt'>;

const certain = (format: Layout['format']): Guess => ({ format, doubt: null });
const guessed = (format: Layout['format'], why: string): Guess => ({
  format,
  doubt: `Read as ${format === 'matrix' ? 'a matrix' : 'an edge list'}, because ${why}.`,
});

function guessFormat(header: Row | null, body: Row[], width: number): Guess {
  const labels = columnOf(body, 0);
  const [hasTextLabels, repeats] = [isMostlyText(labels), !isDistinct(labels)];
  const hasTextInside = [1, 2].some((column) => isMostlyText(columnOf(body, column)));
  if (!header) {
    if (width <= 3) return guessed('edge-list', `it has ${width} columns and no header`);
    if (hasTextInside) return guessed('edge-list', 'it has no header and labels in two columns');
    return hasTextLabels && repeats
      ? guessed('edge-list', 'its first column repeats')
      : guessed('matrix', `it has ${width} columns of numbers and no header`);
  }
  // Beside named rows, u, v and w are as likely to be arrivals as the parts of an edge.
  const mayBeArrivals = hasTextLabels && !repeats && width > 3 && header.cells[0].length !== 1;
  const names = header.cells.map((cell) => (mayBeArrivals && cell.length === 1 ? '' : cell));
  const namesWeight = namedColumns(names).weight !== undefined;
  if (namesBothSides(names)) return certain('edge-list');
  if (header.cells[0] === '') {
    if (hasTextLabels) return certain('matrix');
    // pandas and R number the rows of an edge list, under an empty corner.
    if (hasTextInside) return certain('edge-list');
    if (namesWeight && width > 3)
      return guessed('edge-list', 'it has numbered rows and a column of weights');
    return isMostlyText(header.cells)
      ? guessed('matrix', 'its corner is empty and the rest are numbers')
      : certain('matrix');
  }
  if (hasTextInside || namesWeight) return certain('edge-list');
  if (repeats) return guessed('edge-list', 'its first column repeats');
  return width <= 3 && !hasTextLabels
    ? guessed('edge-list', `it has ${width} columns of numbers`)
    : guessed('matrix', 'its first column has distinct labels and the rest are numbers');
}

/** R names its rows but writes no header cell over those names. */
function withCorner(header: Row, body: Row[], width: number): Row {
  const lacksCorner =
    header.cells.length === width - 1 &&
    (namesBothSides(header.cells)
      ? isCounting(columnOf(body, 0))
      : !header.cells.some(looksNumeric));
  return lacksCorner ? { line: header.line, cells: ['', ...header.cells] } : header;
}

export function layOut(rows: Row[], options: ImportOptions): Layout {
  const rest = rows.slice(1, SAMPLE_ROWS);
  const width = commonest((rest.length > 0 ? rest : rows).map(({ cells }) => cells.length)).value;
  const candidate = withCorner(rows[0], rest, width);
  const hasHeader = options.header ?? startsWithHeader(candidate, rest);
  const header = hasHeader ? candidate : null;
  const body = hasHeader ? rows.slice(1) : rows;
  if (options.format === 'matrix' || options.format === 'edge-list') {
    return { format: options.format, header, body, doubt: null };
  }
  if (options.columns) return { format: 'edge-list', header, body, doubt: null };
  return {
    header,
    body,
    ...guessFormat(header, body.slice(0, SAMPLE_ROWS), header?.cells.length ?? width),
  };
}
