import { LabError } from '../../../shared/basics/errors.ts';
import type { ImportOptions, Reading } from '../../../shared/sessions/import.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { type InstanceBuilder, tooMany } from '../builder.ts';
import type { Row } from '../table/rows.ts';
import { readFileTable } from '../table/table.ts';
import type { Shape } from './shapes.ts';
import type { JsonSource } from './source.ts';

/**
 * Rows are identified by line number, but JSON can have them all on one line. So they are numbered
 * in order.
 */
export function* rowsOf({ header, count, cellsOf }: Shape): Generator<Row> {
  if (header) yield { line: 1, cells: header.map((name) => name.trim()) };
  for (let row = 0; row < count; row++) yield { line: row + (header ? 2 : 1), cells: cellsOf(row) };
}

/** Replaces a row's number from `rowsOf` with its real line in the file. */
function relocated(error: LabError, source: JsonSource, { path, header }: Shape): LabError {
  const match = /^Line (\d+): ([^]*)/.exec(error.message);
  if (!match) return error;
  const row = Number(match[1]) - (header ? 1 : 0);
  let passed = 0;
  for (const { line } of source.members(path))
    if (++passed === row) return new LabError(`Line ${line}: in row ${row}, ${match[2]}`);
  return source.refuse(path, match[2]);
}

/** Rows or records as a table, so that its columns are chosen as any table's are. */
export function readShape(
  source: JsonSource,
  shape: Shape,
  given: ImportOptions,
  builder: InstanceBuilder,
): Reading {
  const notices = shape.notice ? [shape.notice] : [];
  const options = { ...given };
  if (shape.header) options.header ??= true;
  if (shape.isBare) {
    options.header ??= false;
    if (!given.format && !given.columns && !given.weight) {
      options.format = 'matrix';
      notices.push('If its rows are edges, use --format edge-list.');
    }
    if (options.format === 'matrix') options.labels ??= null;
    if (options.labels === null && shape.count - Number(options.header) > LIMITS.verticesPerSide)
      throw tooMany('vertices on one side', LIMITS.verticesPerSide);
  }
  const rows = { [Symbol.iterator]: () => rowsOf(shape) };
  try {
    return readFileTable([{ rows, mayHaveCommas: true, notices }], options, builder);
  } catch (error) {
    throw error instanceof LabError ? relocated(error, source, shape) : error;
  }
}
