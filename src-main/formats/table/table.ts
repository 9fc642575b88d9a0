import { LabError } from '../../../shared/errors.ts';
import type { DecimalMark, ImportOptions, Reading } from '../../../shared/import.ts';
import type { InstanceBuilder } from '../builder.ts';
import { evidentMark, markAmongSemicolons } from '../numbers.ts';
import { readEdgeList } from './edge-list.ts';
import { layOut } from './layout.ts';
import { readMatrix } from './matrix.ts';
import type { Table } from './rows.ts';
import { trimTable } from './trim.ts';
import { plural } from '../../../shared/words.ts';

/** Settles the decimal mark, given the cells that hold weights. */
export type MarkFinder = (cells: Iterable<string>) => DecimalMark | undefined;

export function readTable(
  [table]: Table[],
  options: ImportOptions,
  builder: InstanceBuilder,
): Reading {
  builder.notices.push(...(table.notices ?? []));
  const { head, tail, skipped } = trimTable(table.rows);
  const layout = layOut(head, options);
  if (layout.doubt) builder.notices.push(layout.doubt);
  if (layout.body.length === 0 && layout.format === 'matrix')
    throw new LabError('It has a header but no rows.');

  const markOf: MarkFinder = (source) => {
    if (options.decimal) return options.decimal;
    if (table.delimiter === 'semicolon') return markAmongSemicolons([...source], builder.notices);
    return table.mayHaveCommas ? evidentMark(source) : undefined;
  };
  const reading =
    layout.format === 'matrix'
      ? readMatrix({ ...layout, body: [...layout.body, ...tail] }, markOf, builder)
      : readEdgeList({ ...layout, tail }, options.columns, markOf, builder);
  if (skipped.size > 0)
    builder.notices.push(`Skipped ${plural(skipped.size, 'line')} of title or comment.`);
  return reading;
}
