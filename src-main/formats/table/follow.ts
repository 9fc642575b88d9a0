import type { DecimalMark, ImportOptions, Reading } from '../../../shared/sessions/import.ts';
import { listed, plural } from '../../../shared/run/words.ts';
import type { InstanceBuilder } from '../builder.ts';
import { evidentMark, markAmongSemicolons } from '../numbers.ts';
import { type Plan, unusedColumns } from './candidates.ts';
import { mention, nameOf, optionsOf, roleOf, summaryOf } from './describe.ts';
import { readEdgeList } from './edge-list.ts';
import { checkRowCount, readMatrix } from './matrix.ts';
import { pictureOf, sideOf } from './picture.ts';
import type { Row } from './rows.ts';
import { readUndirected } from './undirected.ts';
import { WeightCells } from './weight-cells.ts';

const MOST_LISTED = 6;

function* weightCellsOf(plan: Plan, rows: Iterable<Row>): Generator<string> {
  const columns = plan.format === 'matrix' ? plan.weights : plan.weight ? [plan.weight] : [];
  for (const { cells } of rows) for (const { index } of columns) yield cells[index] ?? '';
}

/** Fills the builder from these rows. The decimal mark is the one that they showed, if any. */
export function fill(
  plan: Plan,
  rows: Iterable<Row>,
  { decimal }: ImportOptions,
  builder: InstanceBuilder,
): { sides: Reading['sides']; decimal: DecimalMark | undefined } {
  const { delimiter, mayHaveCommas } = plan.grid.table;
  const cells = new WeightCells(() => {
    if (decimal) return decimal;
    if (delimiter === 'semicolon')
      return markAmongSemicolons(weightCellsOf(plan, rows), builder.notices);
    return mayHaveCommas ? evidentMark(weightCellsOf(plan, rows)) : 'point';
  });
  let sides = { offline: 'rows', online: 'columns' };
  if (plan.format === 'matrix') readMatrix(plan, rows, cells, builder);
  else if (plan.isUndirected)
    sides = readUndirected(builder, (sink) => readEdgeList(plan, rows, cells, sink));
  else {
    readEdgeList(plan, rows, cells, builder);
    sides = { offline: nameOf(plan.sides[0]), online: nameOf(plan.sides[1]) };
  }
  builder.notices.push(...cells.notices);
  return { sides, decimal: cells.mark };
}

/** Complete only once the rows have been read. */
function leftOut(plan: Plan): string[] {
  const { trimmed, header, countLine } = plan.grid;
  const skipped =
    trimmed.skipped.size - Number(header !== null && trimmed.skipped.has(header.line));
  // A matrix names each column as it skips it.
  const unused =
    plan.format === 'matrix' ? [] : unusedColumns(plan).filter(({ type }) => type !== 'empty');
  const names = unused.slice(0, MOST_LISTED).map(mention);
  if (unused.length > MOST_LISTED) names.push(`${unused.length - MOST_LISTED} more`);
  return [
    skipped > 0 && `Skipped ${plural(skipped, 'line')} of title or comment.`,
    countLine &&
      `Took line ${countLine.line} for the counts of vertices and edges. If it is an edge, use --no-header.`,
    unused.length > 0 && `Left out ${plural(unused.length, 'column')}: ${listed(names)}.`,
  ].filter((notice) => typeof notice === 'string');
}

/** Reads the whole table by the plan. `source` names its sheet or its cells, if need be. */
export function follow(
  plan: Plan,
  options: ImportOptions,
  builder: InstanceBuilder,
  source = '',
): Reading {
  const { table, trimmed, rows, header, body, columns, lacksCorner } = plan.grid;
  if (plan.format === 'matrix') checkRowCount(plan);
  const summary = summaryOf(plan);
  builder.notices.push(`Read ${source}as ${summary}.`);
  const { sides, decimal } = fill(plan, rows, options, builder);
  builder.notices.push(...(table.notices ?? []), ...leftOut(plan));
  if (options.columns && plan.format === 'matrix')
    builder.notices.push('A matrix has no columns to choose, so that choice was not used.');

  const settled = { ...optionsOf(plan), decimal };
  const isUndirected = settled.format === 'undirected';
  const picture = pictureOf(
    header ? [header, ...body] : body,
    (row, column) => {
      const role = roleOf(plan, column, row === header);
      return isUndirected && (role === 'offline' || role === 'online')
        ? sideOf(row.cells[column], builder)
        : role;
    },
    options.transpose ?? false,
    (row) => trimmed.left - Number(lacksCorner && row === header),
  );
  return {
    format: isUndirected ? 'undirected' : plan.format,
    sides,
    summary,
    columns: settled.columns && { ...settled.columns, names: columns.map(nameOf) },
    settled,
    ...picture,
  };
}
