import { plural, quoted } from '../../../shared/run/words.ts';
import { type EdgeSink, refuse } from '../builder.ts';
import { type EdgeListPlan, isMergedDown } from './candidates.ts';
import { mention } from './describe.ts';
import { isTotalName } from './headers.ts';
import { Labels } from './labels.ts';
import type { Profile } from './profile.ts';
import { filledWidth, type Row } from './rows.ts';
import { Sum } from './totals.ts';
import type { WeightCells } from './weight-cells.ts';

/** One row to an edge. A row with one label and no weight lists a vertex. */
export function readEdgeList(
  plan: EdgeListPlan,
  rows: Iterable<Row>,
  cellReader: WeightCells,
  builder: EdgeSink,
): void {
  const { grid, sides, weight: weights } = plan;
  const { header, columns } = grid;
  const [offlines, onlines] = [new Labels(builder.rows), new Labels(builder.columns)];
  const sum = new Sum();
  const merged = isMergedDown(plan) ? columns[Math.min(sides[0].index, sides[1].index)] : null;
  let subtotals = 0;
  let group = { label: '', sum: new Sum() };
  if (merged)
    builder.notices.push(`Gave each empty cell of ${mention(merged)} the label above it.`);
  const labelIn = (cells: string[], side: Profile, other: Profile): string => {
    const cell = cells[side.index] ?? '';
    if (side !== merged || !cells[other.index]) return cell;
    if (cell !== '') group = { label: cell, sum: new Sum() };
    return group.label;
  };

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

    const offline = labelIn(cells, sides[0], sides[1]);
    const online = labelIn(cells, sides[1], sides[0]);
    const written = weights ? (cells[weights.index] ?? '') : '';
    if (offline !== '' && online !== '') {
      const weight = weights ? cellReader.read(written, line) : 1;
      sum.add(weight);
      group.sum.add(weight);
      builder.addEdge(offlines.vertexOf(offline), onlines.vertexOf(online), weight, line);
    } else if (written === '') {
      if (offline !== '') offlines.vertexOf(offline);
      if (online !== '') onlines.vertexOf(online);
    } else if (
      merged &&
      cells.some(isTotalName) &&
      group.sum.equals(cellReader.read(written, line))
    ) {
      subtotals++;
    } else if (cells.some(isTotalName) && sum.equals(cellReader.read(written, line))) {
      builder.notices.push(`Left out the total on line ${line}, which is the sum of the weights.`);
    } else {
      throw refuse(line, `the weight ${quoted(written)} has no label on one side.`);
    }
  }
  if (subtotals > 0) builder.notices.push(`Left out ${plural(subtotals, 'subtotal')}.`);
  builder.notices.push(...offlines.notices, ...onlines.notices);
}
