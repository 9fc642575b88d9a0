import { quoted } from '../../../shared/run/words.ts';
import { type InstanceBuilder, refuse } from '../builder.ts';
import type { EdgeListPlan } from './candidates.ts';
import { isTotalName } from './headers.ts';
import { Labels } from './labels.ts';
import { filledWidth, type Row } from './rows.ts';
import { Sum } from './totals.ts';
import type { WeightCells } from './weight-cells.ts';

/** One row to an edge. A row with one label and no weight lists a vertex. */
export function readEdgeList(
  { grid: { header, columns }, sides, weight: weights }: EdgeListPlan,
  rows: Iterable<Row>,
  cellReader: WeightCells,
  builder: InstanceBuilder,
): void {
  const [offlines, onlines] = [new Labels(builder.rows), new Labels(builder.columns)];
  const sum = new Sum();

  for (const row of rows) {
    const { line, cells } = row;
    if (cells.length < 2 || (cells.length > columns.length && filledWidth(row) > columns.length)) {
      throw refuse(
        line,
        `the table has ${columns.length} columns, but this row has ${filledWidth(row)}.`,
      );
    }
    // Files that were joined repeat their header.
    if (header?.cells.every((name, column) => name === cells[column])) continue;

    const offline = cells[sides[0].index] ?? '';
    const online = cells[sides[1].index] ?? '';
    const written = weights ? (cells[weights.index] ?? '') : '';
    if (offline !== '' && online !== '') {
      const weight = weights ? cellReader.read(written, line) : 1;
      sum.add(weight);
      builder.addEdge(offlines.vertexOf(offline), onlines.vertexOf(online), weight);
    } else if (written === '') {
      if (offline !== '') offlines.vertexOf(offline);
      if (online !== '') onlines.vertexOf(online);
    } else if (cells.some(isTotalName) && sum.equals(cellReader.read(written, line))) {
      builder.notices.push(`Left out the total on line ${line}, which is the sum of the weights.`);
    } else {
      throw refuse(line, `the weight ${quoted(written)} has no label on one side.`);
    }
  }
  builder.notices.push(...offlines.notices, ...onlines.notices);
}
