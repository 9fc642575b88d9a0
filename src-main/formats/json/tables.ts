import type { ImportOptions } from '../../../shared/import.ts';
import { isWhole } from '../lines.ts';
import { namedColumns } from '../table/headers.ts';
import type { Row, Table } from '../table/rows.ts';
import { isRecord, type JsonSource, type Path } from './source.ts';

export interface JsonTable {
  table: Table;
  /** The user's, laid over what the JSON's shape settles. */
  options: ImportOptions;
}

interface Shape {
  rows: () => Generator<Row>;
  hasHeader?: boolean;
  /** It has nothing but numbers, and no labels. */
  isBare?: boolean;
  notice?: string;
}

type Fields = Record<string, unknown>;

const isList = (value: unknown): value is unknown[] => Array.isArray(value);
const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
const isLabel = (value: unknown): boolean =>
  typeof value === 'string' && !/^(NA|NaN|-?Inf(inity)?)$/.test(value);

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value.trim() : JSON.stringify(value);
}

function fieldCells(record: Fields, names: string[]): string[] {
  return names.map((name) => (Object.hasOwn(record, name) ? cellOf(record[name]) : ''));
}

function keysAt(source: JsonSource, path: Path): string[] {
  return [...new Set(Array.from(source.members(path), ({ key }) => String(key)))];
}

/** Every record's fields, after those already known. */
function allFields(known: string[], records: unknown[]): string[] {
  const names = new Set(known);
  for (const record of records) if (isRecord(record)) for (const name in record) names.add(name);
  return [...names];
}

/** One row to each member of the list or object at `path`. */
function rowsAt(
  source: JsonSource,
  path: Path,
  header: string[] | null,
  cellsOf: (key: string | number) => string[],
): () => Generator<Row> {
  return function* () {
    if (header) yield { line: 1, cells: header.map(cellOf) };
    for (const { key, line } of source.members(path)) yield { line, cells: cellsOf(key) };
  };
}

function listShape(source: JsonSource, path: Path, items: unknown[]): Shape | null {
  const [first] = items;
  const rowAt = (key: string | number): unknown[] => {
    const row = items[Number(key)];
    if (isList(row)) return row;
    throw source.refuse([...path, key], 'a row must be a list, as the first one is.');
  };
  if (isRecord(first)) {
    // Several of the lab's instances, one after another.
    if (isList(first.online)) return null;
    const names = allFields(keysAt(source, [...path, 0]), items);
    const cellsOf = (key: string | number): string[] =>
      fieldCells(source.record(items[Number(key)], [...path, key], 'a record'), names);
    return { rows: rowsAt(source, path, names, cellsOf), hasHeader: true };
  }
  if (!isList(first)) return null;
  if (first.length === 3 && isRecord(first[2])) {
    // NetworkX's edges(data=True).
    const names = allFields(
      [],
      items.filter(isList).map((row) => row[2]),
    );
    const cellsOf = (key: string | number): string[] => {
      const [from, to, data] = rowAt(key);
      return [cellOf(from), cellOf(to), ...fieldCells(isRecord(data) ? data : {}, names)];
    };
    return { rows: rowsAt(source, path, ['source', 'target', ...names], cellsOf), hasHeader: true };
  }
  // A word further in is a bad weight, and no reason to read the rows another way.
  const isBare = !first.some(isLabel);
  return { rows: rowsAt(source, path, null, (key) => rowAt(key).map(cellOf)), isBare };
}

/** pandas' orient "split". */
function splitShape(source: JsonSource, { columns, index, data }: Fields): Shape | null {
  if (!isList(columns) || !isList(data)) return null;
  const header = [...(isList(index) ? [''] : []), ...columns.map(cellOf)];
  const cellsOf = (key: string | number): string[] => {
    const cells = source.list(data[Number(key)], ['data', key]).map(cellOf);
    return isList(index) ? [cellOf(index[Number(key)]), ...cells] : cells;
  };
  return { rows: rowsAt(source, ['data'], header, cellsOf), hasHeader: true };
}

function namesAnEdge(names: string[]): boolean {
  const { offline, online, weight } = namedColumns(names.slice(0, 100));
  return weight !== undefined || (offline !== undefined && online !== undefined);
}

/** {"worker": ["a", "b"], "job": ["x", "y"]} */
function columnListsShape(source: JsonSource, root: Fields): Shape | null {
  const names = keysAt(source, []);
  const columns = names.map((name) => root[name]).filter(isList);
  const fits = (column: unknown[]): boolean =>
    column.length === columns[0].length && column.length > 0 && column.every(isScalar);
  if (names.length < 2 || columns.length < names.length || !columns.every(fits)) return null;
  // These two alone are the lab's own format, with its arrivals mistyped.
  if (names.length === 2 && 'online' in root) return null;
  const cellsOf = (key: string | number): string[] =>
    columns.map((column) => cellOf(column[Number(key)]));
  return { rows: rowsAt(source, [names[0]], names, cellsOf), hasHeader: true };
}

/** pandas' orients "columns" and "index", which look alike, and sparse rows of weights. */
function nestedShape(source: JsonSource, root: Fields): Shape | null {
  const outer = keysAt(source, []);
  const records = outer.map((name) => root[name]).filter(isRecord);
  if (records.length === 0 || records.length < outer.length) return null;
  const firstValues = Object.values(records[0]);
  if (!firstValues.every(isScalar)) return null;
  const inner = allFields(keysAt(source, [outer[0]]), records);

  const isSparse = records.some((record) => Object.keys(record).length < inner.length);
  const isNumbered = outer.every((key, index) => key === String(index)) && !inner.every(isWhole);
  const mixesTypes = firstValues.some(isLabel) && firstValues.some((v) => typeof v === 'number');
  const hasEdgeRecords = mixesTypes || (namesAnEdge(inner) && !namesAnEdge(outer));
  if (isSparse || isNumbered || hasEdgeRecords) {
    const cellsOf = (key: string | number): string[] => [
      cellOf(key),
      ...fieldCells(root[key] as Fields, inner),
    ];
    const notice = 'Took the outer keys of its JSON as rows.';
    return { rows: rowsAt(source, [], ['', ...inner], cellsOf), hasHeader: true, notice };
  }
  const cellsOf = (key: string | number): string[] => [
    cellOf(key),
    ...records.map((record) => cellOf(record[key])),
  ];
  const notice = 'Took the outer keys of its JSON as columns, as pandas writes them.';
  return { rows: rowsAt(source, [outer[0]], ['', ...outer], cellsOf), hasHeader: true, notice };
}

function findShape(source: JsonSource): Shape | null {
  const { root } = source;
  if (isList(root)) return listShape(source, [], root);
  if (!isRecord(root) || (isList(root.online) && isRecord(root.online[0]))) return null;
  const shape =
    splitShape(source, root) ?? columnListsShape(source, root) ?? nestedShape(source, root);
  if (shape || 'offline' in root || 'online' in root) return shape;
  // One list under a name, as in pandas' orient "table".
  const [name, ...others] = Object.keys(root).filter((key) => isList(root[key]));
  return name !== undefined && others.length === 0
    ? listShape(source, [name], root[name] as unknown[])
    : null;
}

/** Rows or records as a table, so that its columns are chosen as any table's are. */
export function findTable(source: JsonSource, given: ImportOptions): JsonTable | null {
  const shape = findShape(source);
  if (!shape) return null;
  const notices = shape.notice ? [shape.notice] : [];
  const options = { ...given, header: given.header ?? shape.hasHeader };
  if (shape.isBare) {
    options.header ??= false;
    if (!given.format && !given.columns) {
      options.format = 'matrix';
      notices.push(
        'Read its rows of numbers as a matrix. If they are edges, use --format edge-list.',
      );
    }
    if (options.format === 'matrix') options.labels ??= null;
  }
  const rows = { [Symbol.iterator]: shape.rows };
  return { table: { rows, mayHaveCommas: true, notices }, options };
}
