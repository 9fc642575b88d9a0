import { LIMITS } from '../../../shared/basics/limits.ts';
import { refuse, tooMany } from '../builder.ts';
import { looksNumeric } from '../numbers.ts';
import { captionedHeader } from './captions.ts';
import { namesBothSides } from './headers.ts';
import {
  COMMENT,
  commonest,
  filledWidth,
  firstFilled,
  marginOf,
  noTable,
  type Row,
  SAMPLE_ROWS,
} from './rows.ts';
import { tickReader } from './ticks.ts';

const MOST_TITLE_ROWS = 20;
/** Only this much of a table's top is used to decide how to read it. */
const HEAD = { rows: 2000, cells: 100_000, fewestRows: 4 };
/** Columns that a matrix can have besides its arrivals. */
const SPARE_COLUMNS = 20;

export interface TrimmedTable {
  head: Row[];
  /** The rows after the head. */
  tail: Iterable<Row>;
  /** The head as it is in the file, with its titles and margins. */
  top: Row[];
  /** Whether there is no tail. */
  isWhole: boolean;
  /** The column of the file in which the table begins. */
  left: number;
  /** Whether it had ticks, which are now weights. */
  isTicked: boolean;
  /** The last line of the head, as it was before trimming. */
  headEnd: number;
  /** The line just above the table if it is one cell short: R writes a header so. */
  shortRow: Row | null;
  /** The lines of title or comment, once the tail has been gone through. */
  skipped: Set<number>;
}

/** Spreadsheets keep the empty columns beside a table. This cuts off those that the sample has. */
function marginCutter(sample: Row[]): (row: Row) => Row {
  const start = marginOf(sample);
  const end = Math.max(...sample.map(filledWidth));
  return (row) => {
    if (start === 0 && row.cells.length <= end) return row;
    if (firstFilled(row) < start)
      throw refuse(row.line, 'this row begins to the left of the table.');
    return { line: row.line, cells: row.cells.slice(start, Math.max(end, filledWidth(row))) };
  };
}

function headOf(rows: Iterable<Row>): { raw: Row[]; isWhole: boolean } {
  const raw: Row[] = [];
  let [cells, wideRows] = [0, 0];
  for (const row of rows) {
    const width = filledWidth(row);
    if (width === 0) continue;
    if (width > LIMITS.verticesPerSide + SPARE_COLUMNS)
      throw tooMany('vertices on one side', LIMITS.verticesPerSide);
    raw.push(row);
    cells += width;
    if (width > HEAD.cells / HEAD.rows) wideRows++;
    if (raw.length === HEAD.rows || (cells > HEAD.cells && wideRows >= HEAD.fewestRows))
      return { raw, isWhole: false };
  }
  return { raw, isWhole: true };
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
  const beginsLikeData = cells[0] === '' || looksNumeric(cells[0]);
  const standsAlone = filledWidth(row) === 1 || cells[0].endsWith(':');
  const standsOverHeader =
    cells.length === width &&
    filledWidth(row) < width &&
    next !== undefined &&
    filledWidth(next) === width &&
    !next.cells.some(looksNumeric);
  const isProse = cells.length !== width && !cells.slice(2).some(looksNumeric);
  return (
    COMMENT.test(cells[0]) || (!beginsLikeData && (standsAlone || standsOverHeader || isProse))
  );
}

function tableStart(rows: Row[], width: number): number {
  const header = rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => asHeader(row, width));
  const first = rows.findIndex((row, index) => !isTitle(row, rows[index + 1], width));
  const isDataAbove = first >= 0 && first < header && rows[first].cells.slice(2).some(looksNumeric);
  return header >= 0 && !isDataAbove ? header : first;
}

/** The table's first row, and where its other rows begin. A caption may have passed for a title. */
function headerAt(rows: Row[], start: number, width: number): { header: Row; end: number } {
  const named = asHeader(rows[start], width);
  for (const at of named ? [] : [start, start - 1]) {
    const captioned =
      at >= 0 &&
      (at === start || rows[at].cells.length === width) &&
      captionedHeader(rows.slice(at), width);
    if (captioned) return { header: captioned.header, end: at + captioned.height };
  }
  return { header: named ?? rows[start], end: start + 1 };
}

/** The table alone: no empty rows, no title above it, no comments in it and no margins. */
export function trimTable(all: Iterable<Row>): TrimmedTable {
  const { raw, isWhole } = headOf(all);
  const cutOuter = marginCutter(raw);
  const filled = raw.map(cutOuter);
  const sample = filled
    .filter(({ cells }) => cells.length > 1 && !COMMENT.test(cells[0]))
    .slice(0, SAMPLE_ROWS);
  const width = commonest(sample.map(({ cells }) => cells.length)).value;
  const start = tableStart(filled, width);
  if (start < 0 || width < 2) throw noTable();

  const { header, end } = headerAt(filled, start, width);
  const skipped = new Set(filled.slice(0, end).map(({ line }) => line));
  skipped.delete(header.line);
  const isData = ({ line, cells }: Row): boolean => {
    const isComment =
      COMMENT.test(cells[0]) && (cells.length !== width || !cells.slice(1).some(looksNumeric));
    if (isComment) skipped.add(line);
    return !isComment;
  };
  const head = [header, ...filled.slice(end).filter(isData)];
  // A title can stand to the left of the table, or reach past it.
  const cutInner = marginCutter(head);
  const inner = head.map(cutInner);
  const readTicks = tickReader(inner);

  const headEnd = raw[raw.length - 1].line;
  function* tail(): Generator<Row> {
    for (const row of isWhole ? [] : all) {
      if (row.line <= headEnd || filledWidth(row) === 0) continue;
      const cut = cutOuter(row);
      if (isData(cut)) yield readTicks ? readTicks(cutInner(cut)) : cutInner(cut);
    }
  }
  const above = filled[start - 1] as Row | undefined;
  const isShort =
    above !== undefined &&
    width > 2 &&
    above.cells.length === width - 1 &&
    !COMMENT.test(above.cells[0]);
  return {
    head: readTicks ? inner.map(readTicks) : inner,
    tail: { [Symbol.iterator]: tail },
    top: raw,
    isWhole,
    left: marginOf(raw) + marginOf(head),
    isTicked: readTicks !== null,
    headEnd,
    shortRow: isShort ? above : null,
    skipped,
  };
}
