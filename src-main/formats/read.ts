import { LabError } from '../../shared/basics/errors.ts';
import {
  FORMAT_NAMES,
  type FileCells,
  type Format,
  type ImportOptions,
  type ImportReport,
  isTableFormat,
  type Reading,
} from '../../shared/sessions/import.ts';
import { countsOf, type Instance } from '../../shared/run/instance.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { InstanceBuilder } from './builder.ts';
import { decode, findEncoding } from './decode.ts';
import { refuseForeignBytes } from './foreign.ts';
import { buildGraph } from './graph/build.ts';
import { parseDimacs } from './graph/dimacs.ts';
import { parseGexf } from './graph/gexf.ts';
import { parseGml } from './graph/gml.ts';
import type { Graph } from './graph/graph.ts';
import { parseGraphMl } from './graph/graphml.ts';
import { parseNetworkX } from './graph/networkx.ts';
import { parsePajek } from './graph/pajek.ts';
import { gunzip, isGzip } from './gzip.ts';
import { isJsonTable, jsonTables, readJson } from './json/read.ts';
import { readKonect } from './konect.ts';
import { readMatrixMarket } from './matrix-market.ts';
import { readOrLibrary } from './or-library.ts';
import { unprinted } from './printed.ts';
import { sniff } from './sniff.ts';
import { readDelimited } from './table/delimited.ts';
import { describeChoice } from './table/describe.ts';
import { likeliest } from './table/judge.ts';
import { cellsOf } from './table/picture.ts';
import type { Table } from './table/rows.ts';
import { readFileTable } from './table/table.ts';
import { isZip, readWorkbook } from './table/workbook.ts';

export interface Imported {
  instance: Instance;
  report: ImportReport;
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new LabError(`It is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit.`);
  }
}

type Reader = (text: string, builder: InstanceBuilder, options: ImportOptions) => Reading;

const readAnyJson: Reader = (text, builder, options) => readJson(text, options, builder);

const readAnyTable: Reader = (text, builder, options) =>
  isJsonTable(text, options)
    ? readJson(text, options, builder)
    : readFileTable(readDelimited(text, options), options, builder);

const graphReader =
  (parse: (text: string, notices: string[]) => Graph): Reader =>
  (text, builder, { weight }) =>
    buildGraph(parse(text, builder.notices), builder, weight);

const READERS: Record<Format, Reader> = {
  json: readAnyJson,
  'node-link': readAnyJson,
  'edge-list': readAnyTable,
  matrix: readAnyTable,
  undirected: readAnyTable,
  'adjacency-list': readAnyTable,
  'matrix-market': readMatrixMarket,
  konect: readKonect,
  'or-library': readOrLibrary,
  graphml: graphReader(parseGraphMl),
  gexf: graphReader(parseGexf),
  gml: graphReader(parseGml),
  pajek: graphReader(parsePajek),
  dimacs: graphReader(parseDimacs),
  networkx: graphReader(parseNetworkX),
};

function readText(bytes: Buffer, options: ImportOptions, builder: InstanceBuilder): Reading {
  const encoding = options.encoding ?? findEncoding(bytes, builder.notices);
  const text = unprinted(decode(bytes, encoding, builder.notices));
  if (text.trim() === '') throw new LabError('It is empty.');
  const format = options.format ?? sniff(text, options);
  const reading = (format ? READERS[format] : readAnyTable)(text, builder, options);
  return { ...reading, settled: { encoding, ...reading.settled } };
}

function readSheets(bytes: Buffer, options: ImportOptions, builder: InstanceBuilder): Reading {
  const { format } = options;
  if (format && !isTableFormat(format)) {
    throw new LabError(
      `It is a workbook, so its format is an edge list or a matrix, not ${FORMAT_NAMES[format]}.`,
    );
  }
  return readFileTable(readWorkbook(bytes, options), options, builder);
}

/** To pass over these two would give another instance than the user asked for. */
function refuseUnused(
  { range, weight }: ImportOptions,
  { format, columns, fields }: Reading,
): void {
  const read = `It was read as ${FORMAT_NAMES[format]}`;
  if (range !== undefined && !isTableFormat(format))
    throw new LabError(`${read}, which has no cells for --range.`);
  if (weight !== undefined && !columns && !fields)
    throw new LabError(`${read}, which has no attribute or column for --weight.`);
}

function unpacked(file: Buffer): Buffer {
  checkFileSize(file.length);
  const bytes = isGzip(file) ? gunzip(file) : file;
  refuseForeignBytes(bytes);
  return bytes;
}

function tablesIn(text: string, options: ImportOptions): Table[] {
  const format = options.format ?? sniff(text, options) ?? 'matrix';
  if (isJsonTable(text, options)) return jsonTables(text);
  return isTableFormat(format) ? readDelimited(text, options) : [];
}

/** The top left of a file's table, whether or not it can be read. Null if the file is no table. */
export function readCells(file: Buffer, options: ImportOptions): FileCells | null {
  const bytes = unpacked(file);
  const tables = isZip(bytes)
    ? readWorkbook(bytes, options)
    : tablesIn(unprinted(decode(bytes, options.encoding ?? findEncoding(bytes, []), [])), options);
  return tables.length > 0 ? cellsOf(likeliest(tables)) : null;
}

/** Reads any supported format, told by content. Every refusal is a `LabError`. */
export function readInstance(file: Buffer, options: ImportOptions = {}): Imported {
  const bytes = unpacked(file);
  const builder = new InstanceBuilder();
  const reading = isZip(bytes)
    ? readSheets(bytes, options, builder)
    : readText(bytes, options, builder);
  refuseUnused(options, reading);

  const { instance, notices } = builder.build(options.transpose ?? false);
  if (instance.online.every(({ edges }) => edges.length === 0)) notices.push('It has no edges.');
  for (const other of reading.others ?? [])
    notices.push(`It could also be ${describeChoice(other)}`);
  const { offline, online } = reading.sides;
  const sides = options.transpose ? { offline: online, online: offline } : reading.sides;
  const settled = { format: reading.format, ...reading.settled };
  return { instance, report: { ...reading, sides, settled, counts: countsOf(instance), notices } };
}
