import { range } from '../../../shared/arrays.ts';
import type { Columns, Reading } from '../../../shared/import.ts';
import { quoted } from '../../../shared/words.ts';
import { type InstanceBuilder, refuse } from '../builder.ts';
import { readWeight } from '../numbers.ts';
import { checkChoice, chooseColumns } from './columns.ts';
import type { Layout } from './layout.ts';
import { commonest, filledWidth, type Row, SAMPLE_ROWS } from './rows.ts';
import type { MarkFinder } from './table.ts';
import { unguard } from './text-cells.ts';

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
