import { LabError } from '../../../shared/errors.ts';
import type { DecimalMark, ImportOptions, Reading } from '../../../shared/import.ts';
import type { InstanceBuilder } from '../builder.ts';
import { evidentMark } from '../numbers.ts';
import { readEdgeList } from './edge-list.ts';
import { layOut } from './layout.ts';
import { readMatrix } from './matrix.ts';
import type { Table } from './rows.ts';
import { trimTable } from './trim.ts';

/** Settles the decimal mark, given the cells that hold weights. */
export type MarkFinder = (cells: Iterable<string>) => DecimalMark | undefined;

export function readTable(table: Table, options: ImportOptions, builder: InstanceBuilder): Reading {
  const layout = layOut(trimTable(table.rows, builder.notices), options);
  if (layout.doubt) builder.notices.push(layout.doubt);
  if (layout.body.length === 0 && layout.format === 'matrix')
    throw new LabError('It has a header but no rows.');

  const markOf: MarkFinder = (source) => {
    if (options.decimal) return options.decimal;
    if (!table.usesSemicolons) return evidentMark(source);
    const cells = [...source];
    return evidentMark(cells) ?? (cells.some((cell) => cell.includes(',')) ? 'comma' : undefined);
  };
  return layout.format === 'matrix'
    ? readMatrix(layout, markOf, builder)
    : readEdgeList(layout, options.columns, markOf, builder);
}
