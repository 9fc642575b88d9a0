import type { CellRole, Excerpt, ImportOptions } from '../../../shared/sessions/import.ts';
import { quoted, shortened } from '../../../shared/run/words.ts';
import type { Plan } from './candidates.ts';
import type { Profile } from './profile.ts';

const EXCERPT = { rows: 6, columns: 7, letters: 40 };

export const nameOf = ({ heading, index }: Profile): string => heading || `column ${index + 1}`;
const mention = (column: Profile): string =>
  column.heading ? quoted(column.heading) : nameOf(column);

/** "an edge list with the sides “worker” and “job”, and the weights “pay”" */
export function summaryOf(plan: Plan): string {
  const { header } = plan.grid;
  if (plan.format === 'edge-list') {
    const weights = plan.weight
      ? `the weights from ${plan.weight.heading ? 'the column ' : ''}${mention(plan.weight)}`
      : 'every weight 1';
    return `an edge list with ${header ? '' : 'no header, '}the sides from ${plan.sides.map(mention).join(' and ')}, and ${weights}`;
  }
  const rows = plan.labels ? `its rows named by ${mention(plan.labels)}` : 'numbered rows';
  return `a matrix with ${rows}, and ${header ? `its columns named by line ${header.line}` : 'numbered columns'}`;
}

/** The options that leave nothing of this reading to be guessed. */
export function optionsOf(plan: Plan): ImportOptions {
  const { header, table } = plan.grid;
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
    format: plan.format,
    header: header !== null,
    ...layout,
    delimiter: table.delimiter,
    sheet: table.sheet,
  };
}

export function flagsOf({ format, header, columns, labels, delimiter }: ImportOptions): string {
  const numbers = [columns?.offline, columns?.online, columns?.weight].flatMap((index) =>
    typeof index === 'number' ? [index + 1] : [],
  );
  return [
    `--format ${format}`,
    header ? '--header' : '--no-header',
    columns
      ? `--columns ${numbers.join(',')}`
      : `--labels ${typeof labels === 'number' ? labels + 1 : 'none'}`,
    ...(delimiter ? [`--delimiter ${delimiter}`] : []),
  ].join(' ');
}

function roleOf(plan: Plan, column: Profile, isHeader: boolean): CellRole {
  if (plan.format === 'matrix') {
    if (column === plan.labels) return isHeader ? 'heading' : 'offline';
    if (plan.skipped.includes(column)) return 'unused';
    return isHeader ? 'online' : 'weight';
  }
  if (isHeader) return 'heading';
  if (plan.sides.includes(column)) return column === plan.sides[0] ? 'offline' : 'online';
  return column === plan.weight ? 'weight' : 'unused';
}

export function excerptOf(plan: Plan, transpose: boolean): Excerpt {
  const { header, body, columns } = plan.grid;
  const swapped: Partial<Record<CellRole, CellRole>> = transpose
    ? { offline: 'online', online: 'offline' }
    : {};
  // A wide matrix may keep its labels in its last column.
  const shown =
    columns.length > EXCERPT.columns
      ? [...columns.slice(0, EXCERPT.columns - 1), columns[columns.length - 1]]
      : columns;
  return [...(header ? [header] : []), ...body].slice(0, EXCERPT.rows).map((row) =>
    shown.map((column) => {
      const role = roleOf(plan, column, row === header);
      return {
        text: shortened(row.cells[column.index] ?? '', EXCERPT.letters),
        role: swapped[role] ?? role,
      };
    }),
  );
}
