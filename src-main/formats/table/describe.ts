import type { CellRole, Choice, ImportOptions } from '../../../shared/sessions/import.ts';
import { describeCounts, quoted } from '../../../shared/run/words.ts';
import type { Plan } from './candidates.ts';
import type { Profile } from './profile.ts';

export const nameOf = ({ heading, index }: Profile): string => heading || `column ${index + 1}`;
export const mention = (column: Profile): string =>
  column.heading ? quoted(column.heading) : nameOf(column);

/** "an edge list with the sides “worker” and “job”, and the weights “pay”" */
export function summaryOf(plan: Plan): string {
  const { header } = plan.grid;
  if (plan.format === 'edge-list') {
    const weights = plan.weight
      ? `the weights from ${plan.weight.heading ? 'the column ' : ''}${mention(plan.weight)}`
      : 'every weight 1';
    const [kind, ends] = plan.isUndirected
      ? ['an undirected', 'either end in']
      : ['an', 'the sides from'];
    return `${kind} edge list with ${header ? '' : 'no header, '}${ends} ${plan.sides.map(mention).join(' and ')}, and ${weights}`;
  }
  const rows = plan.labels ? `its rows named by ${mention(plan.labels)}` : 'numbered rows';
  return `a matrix with ${rows}, and ${header ? `its columns named by line ${header.line}` : 'numbered columns'}`;
}

/** The options that leave nothing of this reading to be guessed. */
export function optionsOf(plan: Plan): ImportOptions {
  const { header, countLine, table } = plan.grid;
  const layout =
    plan.format === 'matrix'
      ? { labels: plan.labels?.index ?? null }
      : {
          columns: {
            offline: plan.sides[0].index,
            online: plan.sides[1].index,
            weight: plan.weight?.index ?? null,
          },
        };
  return {
    format: plan.format === 'edge-list' && plan.isUndirected ? 'undirected' : plan.format,
    header: header !== null || countLine !== undefined,
    ...layout,
    delimiter: table.delimiter,
    sheet: table.sheet,
  };
}

function flagsOf({
  format,
  header,
  columns,
  labels,
  delimiter,
  sheet,
  range,
}: ImportOptions): string {
  const numbers = [columns?.offline, columns?.online, columns?.weight].flatMap((index) =>
    typeof index === 'number' ? [index + 1] : [],
  );
  return [
    sheet && range && `--sheet "${sheet}"`,
    range && `--range ${range}`,
    `--format ${format}`,
    header ? '--header' : '--no-header',
    columns && `--columns ${numbers.join(',')}`,
    labels !== undefined && `--labels ${labels === null ? 'none' : labels + 1}`,
    delimiter && `--delimiter ${delimiter}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** It ends in the flags, so that they can be copied. */
export function describeChoice({ summary, counts, options }: Choice): string {
  return `${summary} (${describeCounts(counts)}): ${flagsOf(options)}`;
}

export function roleOf(plan: Plan, index: number, isHeader: boolean): CellRole {
  const column = plan.grid.columns[index];
  if (plan.format === 'matrix') {
    if (column === plan.labels) return isHeader ? 'heading' : 'offline';
    if (plan.skipped.includes(column)) return 'unused';
    return isHeader ? 'online' : 'weight';
  }
  if (isHeader) return 'heading';
  if (plan.sides.includes(column)) return column === plan.sides[0] ? 'offline' : 'online';
  return column === plan.weight ? 'weight' : 'unused';
}
