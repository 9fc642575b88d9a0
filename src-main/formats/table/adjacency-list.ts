import { LabError } from '../../../shared/basics/errors.ts';
import type { CellRole, ImportOptions, Reading } from '../../../shared/sessions/import.ts';
import { type EdgeSink, InstanceBuilder } from '../builder.ts';
import { looksNumeric } from '../numbers.ts';
import { pictureOf, sideOf } from './picture.ts';
import { namesBothSides } from './headers.ts';
import { Labels } from './labels.ts';
import { isDistinct } from './profile.ts';
import { firstRows, noTable, type Row, SAMPLE_ROWS, type Table } from './rows.ts';
import { readUndirected } from './undirected.ts';

/** The vertex and then its neighbours. A colon may follow the vertex. */
function namesIn({ cells }: Row): string[] {
  const [first = '', ...rest] = cells.filter((cell) => cell !== '');
  return /^[#%]/.test(first) ? [] : [...first.split(/:(?: +|$)/), ...rest].filter(Boolean);
}

function* listsOf(rows: Iterable<Row>, after = 0): Generator<Row> {
  for (const row of rows) {
    const cells = namesIn(row);
    if (row.line > after && cells.length > 0) yield { line: row.line, cells };
  }
}

/** The ways, with and without a header, in which these rows could be a vertex and its neighbours each. */
export function asAdjacencyList(rows: Iterable<Row>): ImportOptions[] {
  const lists = firstRows(listsOf(rows), SAMPLE_ROWS).map(({ cells }) => cells);
  const neighbours = lists.map((names) => names.slice(1));
  const numbers = neighbours.flat().filter(looksNumeric);
  const isRagged = new Set(neighbours.map(({ length }) => length)).size > 1;
  const fits =
    isDistinct(lists.map(([vertex]) => vertex)) &&
    neighbours.every(isDistinct) &&
    neighbours.some(({ length }) => length > 1) &&
    (isRagged || !isDistinct(neighbours.flat())) &&
    !namesBothSides(lists[0]) &&
    (numbers.length === 0 || (isRagged && neighbours.flat().every((name) => /^\d+$/.test(name))));
  if (!fits) return [];
  const below = new Set(neighbours.slice(1).flat());
  const mayBeHeaded = numbers.length === 0 && !neighbours[0].some((name) => below.has(name));
  return (mayBeHeaded ? [true, false] : [false]).map((header) => ({
    format: 'adjacency-list',
    header,
  }));
}

/** Whether it lists a whole bipartite graph, with a line for the nodes of both sides. */
function listsBothSides(lists: () => Iterable<Row>, read: (sink: EdgeSink) => void): boolean {
  const heads = new Set(Array.from(lists(), ({ cells }) => cells[0]));
  for (const { cells } of lists()) if (!cells.every((name) => heads.has(name))) return false;
  try {
    readUndirected(new InstanceBuilder(), read);
    return true;
  } catch (error) {
    if (error instanceof LabError) return false;
    throw error;
  }
}

/** A vertex to a row, and then its neighbours. */
export function readAdjacencyList(
  { rows, delimiter, sheet }: Table,
  { header = false, transpose = false }: ImportOptions,
  builder: InstanceBuilder,
): Reading {
  const [first] = firstRows(listsOf(rows), 1) as (Row | undefined)[];
  if (!first) throw noTable();
  const headerLine = header ? first.line : 0;
  const lists = (): Iterable<Row> => listsOf(rows, headerLine);
  const read = (sink: EdgeSink): void => {
    const [offlines, onlines] = [new Labels(sink.rows), new Labels(sink.columns)];
    for (const { line, cells } of lists()) {
      const vertex = offlines.vertexOf(cells[0]);
      for (const name of cells.slice(1)) sink.addEdge(vertex, onlines.vertexOf(name), 1, line);
    }
  };

  const summary = `an adjacency list with ${header ? 'a' : 'no'} header: a vertex to a row, then its neighbours, and every weight 1`;
  builder.notices.push(`Read as ${summary}.`);
  const isWholeGraph = listsBothSides(lists, read);
  const sides = isWholeGraph
    ? readUndirected(builder, read)
    : { offline: 'the first column', online: 'the others' };
  if (!isWholeGraph) read(builder);

  const roleOf = ({ line, cells }: Row, column: number): CellRole => {
    if (line === headerLine) return 'heading';
    if (isWholeGraph) return sideOf(cells[column], builder);
    return cells.slice(0, column).some(Boolean) ? 'online' : 'offline';
  };
  const shown = firstRows(rows, SAMPLE_ROWS).filter((row) => namesIn(row).length > 0);
  return {
    format: 'adjacency-list',
    sides,
    summary,
    settled: { format: 'adjacency-list', header, delimiter, sheet },
    ...pictureOf(shown, roleOf, transpose),
  };
}
