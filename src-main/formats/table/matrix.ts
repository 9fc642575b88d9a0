import type { Reading } from '../../../shared/import.ts';
import { plural, quoted } from '../../../shared/words.ts';
import { type InstanceBuilder, refuse, type Side } from '../builder.ts';
import { looksNumeric, readWeight } from '../numbers.ts';
import { isDistinct, isMostlyText, type Layout } from './layout.ts';
import { columnOf, commonest, filledWidth, type Row } from './rows.ts';
import type { MarkFinder } from './table.ts';
import { unguard } from './text-cells.ts';

function hasRowLabels({ header, body }: Layout): boolean {
  const first = columnOf(body, 0);
  if (header?.cells[0] === '' || isMostlyText(first)) return true;
  return header !== null && isDistinct(first);
}

/** These stand in for a weight, so a column of them is no remark. */
const STAND_IN = /^(na|null|none|true|false|yes|no)$/i;

/** Named columns that hold only words, such as comments. */
function remarkColumns({ header, body }: Layout, from: number, notices: string[]): number[] {
  return (header?.cells ?? []).flatMap((name, column) => {
    const isWord = ({ cells }: Row): boolean =>
      /^\p{L}{2}/u.test(cells[column] ?? '') && !STAND_IN.test(cells[column]);
    if (column < from || name === '' || body.some(({ cells }) => looksNumeric(cells[column] ?? '')))
      return [];
    if (body.filter(isWord).length < 2) return [];
    notices.push(`Skipped the column ${quoted(name)}, which has no numbers.`);
    return [column];
  });
}

function* weightCells(body: Row[], from: number): Generator<string> {
  for (const { cells } of body) yield* cells.slice(from);
}

/** Rows are offline and columns are arrivals. Either may lack labels, and is then numbered. */
export function readMatrix(layout: Layout, markOf: MarkFinder, builder: InstanceBuilder): Reading {
  const { header, body } = layout;
  const from = hasRowLabels(layout) ? 1 : 0;
  const width = header?.cells.length ?? commonest(body.map(({ cells }) => cells.length)).value;
  const mark = markOf(weightCells(body, from));
  const repeated: string[] = [];
  const vertexOf = (side: Side, cell: string): number => {
    if (side.has(unguard(cell))) repeated.push(cell);
    return side.add(unguard(cell));
  };

  const remarks = remarkColumns(layout, from, builder.notices);
  const arrivals = Array.from({ length: width - from }, (_, index) => {
    if (remarks.includes(from + index)) return null;
    const label = header?.cells[from + index] ?? String(index + 1);
    return label === '' ? null : vertexOf(builder.columns, label);
  });
  body.forEach((row, index) => {
    const { line, cells } = row;
    // Without labels, a short row would shift its weights unseen.
    if (filledWidth(row) > width || (!header && cells.length < width) || cells.length < 2) {
      throw refuse(line, `the matrix has ${width} columns, but this row has ${cells.length}.`);
    }
    if (from === 1 && cells[0] === '') throw refuse(line, 'this row has no label.');
    const vertex = vertexOf(builder.rows, from === 1 ? cells[0] : String(index + 1));
    arrivals.forEach((arrival, column) => {
      const cell = cells[from + column] ?? '';
      if (arrival !== null) builder.addEdge(vertex, arrival, readWeight(cell, line, mark));
      else if (cell !== '' && !remarks.includes(from + column))
        throw refuse(line, `${quoted(cell)} stands in a column that has no label.`);
    });
  });
  const total = [builder.rows, builder.columns]
    .map(({ labels }) => labels.at(-1) ?? '')
    .find((label) => /^(grand )?(totals?|sum)$/i.test(label));
  if (total)
    builder.notices.push(`${quoted(total)} was read as a vertex. If it is a sum, remove it.`);
  if (repeated.length > 0) {
    builder.notices.push(
      `Merged ${plural(repeated.length, 'repeated label')}, such as ${quoted(repeated[0])}.`,
    );
  }
  return { format: 'matrix', sides: { offline: 'rows', online: 'columns' } };
}
