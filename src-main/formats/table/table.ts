import { isDeepStrictEqual } from 'node:util';
import { LabError } from '../../../shared/basics/errors.ts';
import {
  Ambiguous,
  type Choice,
  type DecimalMark,
  type ImportOptions,
  type Reading,
} from '../../../shared/sessions/import.ts';
import { countsOf, type Instance } from '../../../shared/run/instance.ts';
import { describeCounts, plural, quoted } from '../../../shared/run/words.ts';
import { InstanceBuilder } from '../builder.ts';
import { evidentMark, markAmongSemicolons } from '../numbers.ts';
import type { Plan } from './candidates.ts';
import { excerptOf, flagsOf, nameOf, optionsOf, summaryOf } from './describe.ts';
import { readEdgeList } from './edge-list.ts';
import { CLEAR_LEAD } from './evidence/evidence.ts';
import { judge, type Judged } from './judge.ts';
import { checkRowCount, readMatrix } from './matrix.ts';
import type { Row, Table } from './rows.ts';
import { WeightCells } from './weight-cells.ts';

function* weightCellsOf(plan: Plan, rows: Iterable<Row>): Generator<string> {
  const columns = plan.format === 'matrix' ? plan.weights : plan.weight ? [plan.weight] : [];
  for (const { cells } of rows) for (const { index } of columns) yield cells[index] ?? '';
}

/** Fills the builder from these rows, and returns the decimal mark if they showed one. */
function follow(
  plan: Plan,
  rows: Iterable<Row>,
  { decimal }: ImportOptions,
  builder: InstanceBuilder,
): DecimalMark | undefined {
  const { delimiter, mayHaveCommas } = plan.grid.table;
  const cells = new WeightCells(() => {
    if (decimal) return decimal;
    if (delimiter === 'semicolon')
      return markAmongSemicolons(weightCellsOf(plan, rows), builder.notices);
    return mayHaveCommas ? evidentMark(weightCellsOf(plan, rows)) : 'point';
  });
  if (plan.format === 'matrix') readMatrix(plan, rows, cells, builder);
  else readEdgeList(plan, rows, cells, builder);
  builder.notices.push(...cells.notices);
  return cells.mark;
}

/** Null if the reading fails. */
function tried(plan: Plan, rows: Iterable<Row>, options: ImportOptions): Instance | null {
  const builder = new InstanceBuilder();
  try {
    follow(plan, rows, options, builder);
    return builder.build(options.transpose ?? false).instance;
  } catch (error) {
    if (error instanceof LabError) return null;
    throw error;
  }
}

/** The user is not asked to choose between two readings that differ only in the vertices' names. */
const shapeOf = ({ offline, online }: Instance): unknown => [
  offline.length,
  online.map(({ edges }) => edges),
];

/** The best reading and one that is close behind it, if they give different instances. */
function closeCall([best, ...others]: Judged[], options: ImportOptions): [Plan, Instance][] | null {
  const close = others.filter(
    ({ plan, score }) =>
      best.score - score < CLEAR_LEAD && !isDeepStrictEqual(optionsOf(plan), optionsOf(best.plan)),
  );
  const head = close.length > 0 && tried(best.plan, best.plan.grid.body, options);
  if (!head) return null;
  for (const { plan } of close) {
    const other = tried(plan, plan.grid.body, options);
    if (!other || isDeepStrictEqual(shapeOf(other), shapeOf(head))) continue;
    const [first, second] = [best.plan, plan].map((one) => tried(one, one.grid.rows, options));
    if (first && second)
      return [
        [best.plan, first],
        [plan, second],
      ];
  }
  return null;
}

function question(readings: [Plan, Instance][], { transpose = false }: ImportOptions): Ambiguous {
  const differsInDelimiter = new Set(readings.map(([plan]) => plan.grid.table.delimiter)).size > 1;
  const choices = readings.map(([plan, instance]): Choice => {
    const options = optionsOf(plan);
    if (!differsInDelimiter) delete options.delimiter;
    return {
      options,
      summary: summaryOf(plan),
      counts: countsOf(instance),
      excerpt: excerptOf(plan, transpose),
    };
  });
  const lines = choices.map(
    ({ summary, counts, options }) =>
      `- ${summary} (${describeCounts(counts)}): ${flagsOf(options)}`,
  );
  return new Ambiguous(
    ['It can be read in two ways. Choose one by its flags:', ...lines].join('\n'),
    choices,
  );
}

/** Reads one of the tables by the reading that clearly fits best, or throws `Ambiguous`. */
export function readTable(
  tables: Table[],
  options: ImportOptions,
  builder: InstanceBuilder,
): Reading {
  const judged = judge(tables, options);
  const [{ plan }] = judged;
  const { table, trimmed, rows, header, columns } = plan.grid;
  if (plan.format === 'matrix') checkRowCount(plan);
  const rivals = closeCall(judged, options);
  if (rivals) throw question(rivals, options);

  const sheets = tables.flatMap(({ sheet }) => sheet ?? []);
  const sheet =
    sheets.length > 1 ? `the sheet ${quoted(table.sheet ?? '')}, one of ${sheets.length}, ` : '';
  builder.notices.push(`Read ${sheet}as ${summaryOf(plan)}.`);
  const decimal = follow(plan, rows, options, builder);
  builder.notices.push(...(table.notices ?? []));
  const skipped =
    trimmed.skipped.size - Number(header !== null && trimmed.skipped.has(header.line));
  if (skipped > 0) builder.notices.push(`Skipped ${plural(skipped, 'line')} of title or comment.`);
  if (options.columns && plan.format === 'matrix')
    builder.notices.push('A matrix has no columns to choose, so that choice was not used.');

  const settled = { ...optionsOf(plan), decimal };
  return {
    format: plan.format,
    sides:
      plan.format === 'matrix'
        ? { offline: 'rows', online: 'columns' }
        : { offline: nameOf(plan.sides[0]), online: nameOf(plan.sides[1]) },
    columns: settled.columns && { ...settled.columns, names: columns.map(nameOf) },
    settled,
    excerpt: excerptOf(plan, options.transpose ?? false),
    sheets: sheets.length > 0 ? sheets : undefined,
  };
}
