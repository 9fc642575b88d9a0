import { isWhole } from '../lines.ts';
import { namedColumns } from '../table/headers.ts';
import { isRecord, type JsonSource, type Path } from './source.ts';

export interface Shape {
  /** The list or object that has a member for each row. */
  path: Path;
  header: string[] | null;
  count: number;
  cellsOf: (row: number) => string[];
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

function listShape(source: JsonSource, path: Path, items: unknown[]): Shape | null {
  const [first] = items;
  const count = items.length;
  if (isRecord(first)) {
    // Several of the lab's instances, one after another.
    if (isList(first.online)) return null;
    const records = items.map((item, row) => source.record(item, [...path, row], 'a record'));
    const header = allFields(keysAt(source, [...path, 0]), records);
    return { path, header, count, cellsOf: (row) => fieldCells(records[row], header) };
  }
  if (!isList(first)) return null;
  const rows = rowLists(source, path, items);
  if (first.length === 3 && isRecord(first[2])) {
    // NetworkX's edges(data=True).
    const names = allFields(
      [],
      rows.map((row) => row[2]),
    );
    const cellsOf = (row: number): string[] => {
      const [from, to, data] = rows[row];
      return [cellOf(from), cellOf(to), ...fieldCells(isRecord(data) ? data : {}, names)];
    };
    return { path, header: ['source', 'target', ...names], count, cellsOf };
  }
  // Only the first row decides. A word in a later row is refused as a bad weight.
  const isBare = !first.some(isLabel);
  return { path, header: null, count, cellsOf: (row) => rows[row].map(cellOf), isBare };
}

function rowLists(source: JsonSource, path: Path, items: unknown[]): unknown[][] {
  if (items.every(isList)) return items;
  throw source.refuse([...path, items.findIndex((item) => !isList(item))], 'a row must be a list.');
}

/** pandas' orient "split". */
function splitShape(source: JsonSource, { columns, index, data }: Fields): Shape | null {
  if (!isList(columns) || !isList(data)) return null;
  const rows = rowLists(source, ['data'], data);
  const header = [...(isList(index) ? [''] : []), ...columns.map(cellOf)];
  const cellsOf = (row: number): string[] =>
    (isList(index) ? [index[row], ...rows[row]] : rows[row]).map(cellOf);
  return { path: ['data'], header, count: rows.length, cellsOf };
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
  // "offline" and "online" alone are taken for the lab's own format with a mistake, and not for a
  // table.
  if (names.length === 2 && 'online' in root) return null;
  const cellsOf = (row: number): string[] => columns.map((column) => cellOf(column[row]));
  return { path: [names[0]], header: names, count: columns[0].length, cellsOf };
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
    return {
      path: [],
      header: ['', ...inner],
      count: outer.length,
      cellsOf: (row) => [cellOf(outer[row]), ...fieldCells(records[row], inner)],
      notice: 'Took the outer keys of its JSON as rows.',
    };
  }
  return {
    path: [outer[0]],
    header: ['', ...outer],
    count: inner.length,
    cellsOf: (row) => [inner[row], ...records.map((record) => record[inner[row]])].map(cellOf),
    notice:
      'Took the outer keys of its JSON as columns, as pandas writes them. If they are rows, use --transpose.',
  };
}

export function findShape(source: JsonSource): Shape | null {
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
