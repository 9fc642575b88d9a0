import { LabError } from '../../../shared/basics/errors.ts';
import type { ImportOptions } from '../../../shared/sessions/import.ts';
import { grouped, listed, quoted } from '../../../shared/run/words.ts';
import type { Row, Table } from './rows.ts';
import { Archive } from './xlsx/archive.ts';
import { contentsOf, type Sheet } from './xlsx/contents.ts';
import { dateStyles } from './xlsx/dates.ts';
import { filledRows, type Lookups } from './xlsx/sheet.ts';
import { excessOf } from './xlsx/size.ts';
import { SharedStrings } from './xlsx/strings.ts';

/** The top of a sheet is looked at several times, so it is parsed once and kept. */
const KEPT = { rows: 2500, cells: 1_100_000 };
/** Empty cells take no room in the file, but they do once they are read. */
const MAX_AREA = 25_000_000;
const NAMES_LISTED = 20;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 4) === '504b0304';
}

function sheetNamed(wanted: string, sheets: Sheet[]): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (sheet) return sheet;
  const names = sheets.slice(0, NAMES_LISTED).map(({ name }) => quoted(name));
  if (sheets.length > NAMES_LISTED) names.push(`${grouped(sheets.length - NAMES_LISTED)} more`);
  throw new LabError(
    `It has no worksheet called ${quoted(wanted)}. It has ${listed(names) || 'none'}.`,
  );
}

function tooLarge(sheet: string, limit: string): LabError {
  return new LabError(`Its sheet ${quoted(sheet)} has more than ${limit}, which is the limit.`);
}

function topOf(rows: Iterable<Row>): { top: Row[]; isWhole: boolean } {
  const top: Row[] = [];
  let cells = 0;
  for (const row of rows) {
    if (top.length === KEPT.rows || cells > KEPT.cells) return { top, isWhole: false };
    top.push(row);
    cells += row.cells.length;
  }
  return { top, isWhole: true };
}

/** Null if the sheet has no cells. */
function tableOf(sheet: string, part: Buffer, lookups: Lookups): Table | null {
  const { top, isWhole } = topOf(filledRows(part, lookups));
  if (top.length === 0) return null;
  const width = Math.max(...top.map(({ cells }) => cells.length));

  function* stored(): Generator<Row> {
    yield* top;
    if (isWhole) return;
    let count = 0;
    for (const row of filledRows(part, lookups)) if (++count > top.length) yield row;
  }

  // A sheet does not store the empty cells at a row's end, but its rows are not ragged.
  function* padded(): Generator<Row> {
    let area = 0;
    for (const row of stored()) {
      const { line, cells } = row;
      area += Math.max(width, cells.length);
      if (area > MAX_AREA) throw tooLarge(sheet, `${grouped(MAX_AREA)} cells, empty ones included`);
      const missing = width - cells.length;
      yield missing > 0 ? { line, cells: cells.concat(Array<string>(missing).fill('')) } : row;
    }
  }

  return { sheet, rows: { [Symbol.iterator]: padded }, mayHaveCommas: true };
}

/** The visible worksheets, found without reading any of them. */
export function sheetNames(bytes: Buffer): string[] {
  const { sheets } = contentsOf(new Archive(bytes));
  return sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
}

function tablesOf(archive: Archive, options: ImportOptions): Table[] {
  const { sheets, stringsPath, stylesPath, countsFrom1904 } = contentsOf(archive);
  const wanted =
    options.sheet === undefined
      ? sheets.filter(({ isHidden }) => !isHidden)
      : [sheetNamed(options.sheet, sheets)];
  const unpacked = archive.unpackAll(wanted.map(({ path }) => path));
  const parts = wanted.map(({ name }, place) => {
    const part = unpacked[place];
    const excess = excessOf(part, options);
    if (excess) throw tooLarge(name, excess);
    return { name, part };
  });
  const lookups = {
    strings: new SharedStrings(stringsPath ? archive.unpack(stringsPath) : undefined),
    isDateStyle: stylesPath ? dateStyles(archive.unpack(stylesPath)) : [],
    countsFrom1904,
  };
  const tables = parts.flatMap(({ name, part }) => tableOf(name, part, lookups) ?? []);
  if (tables.length > 0) return tables;
  if (options.sheet !== undefined)
    throw new LabError(`Its sheet ${quoted(wanted[0].name)} is empty.`);
  const hidden = sheets.find(({ isHidden }) => isHidden);
  throw new LabError(
    hidden
      ? `Its visible sheets are empty. To read the hidden ${quoted(hidden.name)}, unhide it or name it with --sheet.`
      : 'Its sheets are empty.',
  );
}

/** One table for each visible worksheet that has cells, or only the one that `options.sheet` names. */
export function readWorkbook(bytes: Buffer, options: ImportOptions): Table[] {
  return tablesOf(new Archive(bytes), options);
}
