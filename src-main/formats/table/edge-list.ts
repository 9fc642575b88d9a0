import { range } from '../../../shared/arrays.ts';
import { LabError } from '../../../shared/errors.ts';
import type { Columns, Reading } from '../../../shared/import.ts';
import { quoted } from '../../../shared/words.ts';
import { type InstanceBuilder, refuse } from '../builder.ts';
import { looksNumeric, readWeight } from '../numbers.ts';
import { isBookkeeping, type NamedColumns, namedColumns } from './headers.ts';
import type { Layout } from './layout.ts';
import { columnOf, commonest, filledWidth, noTable, type Row, SAMPLE_ROWS } from './rows.ts';
import type { MarkFinder } from './table.ts';
import { unguard } from './text-cells.ts';

/** The columns with no known name. Row numbers and dates are left out if the others are enough. */
function freeColumns({ header, body }: Layout, width: number, named: NamedColumns): number[] {
  const hasIndex = header?.cells[0] === '' && width > 2;
  const free = range(width).filter(
    (column) => !Object.values(named).includes(column) && !(hasIndex && column === 0),
  );
  const telling = free.filter((column) => !header || !isBookkeeping(header.cells[column]));
  const endsInWeights =
    named.weight === undefined && columnOf(body, telling.at(-1) ?? 0).some(looksNumeric);
  const sidesWanted = [named.offline, named.online].filter((column) => column === undefined).length;
  return telling.length >= sidesWanted + Number(endsInWeights) ? telling : free;
}

function chooseColumns(layout: Layout, width: number, notices: string[]): Columns {
  const { header, body } = layout;
  const named = header ? namedColumns(header.cells) : {};
  const free = freeColumns(layout, width, named);
  const offline = named.offline ?? free.shift();
  const online = named.online ?? free.shift();
  if (offline === undefined || online === undefined) throw noTable();
  if (header && width > 3 && (named.offline === undefined || named.online === undefined)) {
    notices.push(
      `Took the two sides from the columns ${quoted(header.cells[offline])} and ${quoted(header.cells[online])}.`,
    );
  }

  if (named.weight !== undefined) return { offline, online, weight: named.weight };

  const third = free.find((column) => column > Math.max(offline, online)) ?? free.at(0);
  if (third === undefined) return { offline, online, weight: null };
  if (header && !columnOf(body, third).some(looksNumeric)) {
    notices.push(
      `The column ${quoted(header.cells[third] ?? '')} has no numbers, so every weight is 1.`,
    );
    return { offline, online, weight: null };
  }
  if (header)
    notices.push(`Took the weights from the column ${quoted(header.cells[third] ?? '')}.`);
  return { offline, online, weight: third };
}

function checkChoice(columns: Columns, width: number): void {
  const used = [
    columns.offline,
    columns.online,
    ...(columns.weight === null ? [] : [columns.weight]),
  ];
  if (used.some((column) => column >= width))
    throw new LabError(`The table has only ${width} columns.`);
  if (new Set(used).size < used.length)
    throw new LabError('The two sides and the weight each need a column of their own.');
}

function* cellsOf(parts: Iterable<Row>[], column: number): Generator<string> {
  for (const rows of parts) for (const { cells } of rows) yield cells[column] ?? '';
}

/** One row to an edge. A row with one label and no weight lists a vertex. */
export function readEdgeList(
  layout: Layout & { tail: Iterable<Row> },
  chosen: Columns | undefined,
  markOf: MarkFinder,
  builder: InstanceBuilder,
): Reading {
  const { header, body, tail } = layout;
  const width =
    header?.cells.length ??
    commonest(body.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.length)).value;
  const columns = chosen ?? chooseColumns(layout, width, builder.notices);
  checkChoice(columns, width);
  const mark = columns.weight === null ? undefined : markOf(cellsOf([body, tail], columns.weight));

  const readRow = (row: Row): void => {
    const { line, cells } = row;
    if (cells.length < 2 || filledWidth(row) > width) {
      throw refuse(line, `the table has ${width} columns, but this row has ${filledWidth(row)}.`);
    }
    // Files that were joined repeat their header.
    if (header?.cells.every((name, column) => name === cells[column])) return;
    const [offline, online] = [cells[columns.offline] ?? '', cells[columns.online] ?? ''];
    const written = columns.weight === null ? '' : (cells[columns.weight] ?? '');
    if (offline !== '' && online !== '') {
      const weight = columns.weight === null ? 1 : readWeight(written, line, mark);
      builder.addEdge(
        builder.rows.add(unguard(offline)),
        builder.columns.add(unguard(online)),
        weight,
      );
    } else if (written !== '') {
      throw refuse(line, `the weight ${quoted(written)} has no label on one side.`);
    } else if (offline !== '') {
      builder.rows.add(unguard(offline));
    } else if (online !== '') {
      builder.columns.add(unguard(online));
    }
  };
  for (const rows of [body, tail]) for (const row of rows) readRow(row);

  const names = range(width).map((column) => header?.cells[column] || `column ${column + 1}`);
  return {
    format: 'edge-list',
    sides: { offline: names[columns.offline], online: names[columns.online] },
    columns: { ...columns, names },
  };
}
