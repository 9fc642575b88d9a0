import { LabError } from '../../shared/basics/errors.ts';
import {
  FORMAT_NAMES,
  type Format,
  type ImportOptions,
  type ImportReport,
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
import { parseGraphMl } from './graph/graphml.ts';
import { parseNetworkX } from './graph/networkx.ts';
import { parsePajek } from './graph/pajek.ts';
import { gunzip, isGzip } from './gzip.ts';
import { isJsonTable, readJson } from './json/read.ts';
import { readKonect } from './konect.ts';
import { readMatrixMarket } from './matrix-market.ts';
import { readOrLibrary } from './or-library.ts';
import { sniff } from './sniff.ts';
import { readDelimited } from './table/delimited.ts';
import { readTable } from './table/table.ts';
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
    : readTable(readDelimited(text, options), options, builder);

const READERS: Record<Format, Reader> = {
  json: readAnyJson,
  'node-link': readAnyJson,
  'edge-list': readAnyTable,
  matrix: readAnyTable,
  'matrix-market': readMatrixMarket,
  konect: readKonect,
  'or-library': readOrLibrary,
  graphml: (text, builder) => buildGraph(parseGraphMl(text), builder),
  gexf: (text, builder) => buildGraph(parseGexf(text), builder),
  gml: (text, builder) => buildGraph(parseGml(text), builder),
  pajek: (text, builder) => buildGraph(parsePajek(text), builder),
  dimacs: (text, builder) => buildGraph(parseDimacs(text, builder.notices), builder),
  networkx: (text, builder) => buildGraph(parseNetworkX(text), builder),
};

function readText(bytes: Buffer, options: ImportOptions, builder: InstanceBuilder): Reading {
  const encoding = options.encoding ?? findEncoding(bytes, builder.notices);
  const text = decode(bytes, encoding, builder.notices);
  if (text.trim() === '') throw new LabError('It is empty.');
  const format = options.format ?? sniff(text, options);
  const reading = (format ? READERS[format] : readAnyTable)(text, builder, options);
  return { ...reading, settled: { encoding, ...reading.settled } };
}

async function readSheets(
  bytes: Buffer,
  options: ImportOptions,
  builder: InstanceBuilder,
): Promise<Reading> {
  const { format } = options;
  if (format && READERS[format] !== readAnyTable) {
    throw new LabError(
      `It is a workbook, so its format is an edge list or a matrix, not ${FORMAT_NAMES[format]}.`,
    );
  }
  return readTable(await readWorkbook(bytes, options), options, builder);
}

/** Reads any supported format, told by content. Every refusal is a `LabError`. */
export async function readInstance(file: Buffer, options: ImportOptions = {}): Promise<Imported> {
  checkFileSize(file.length);
  const bytes = isGzip(file) ? gunzip(file) : file;
  refuseForeignBytes(bytes);
  const builder = new InstanceBuilder();
  const reading = isZip(bytes)
    ? await readSheets(bytes, options, builder)
    : readText(bytes, options, builder);

  const { instance, notices } = builder.build(options.transpose ?? false);
  if (instance.online.every(({ edges }) => edges.length === 0)) notices.push('It has no edges.');
  const { offline, online } = reading.sides;
  const sides = options.transpose ? { offline: online, online: offline } : reading.sides;
  const settled = { format: reading.format, ...reading.settled };
  return { instance, report: { ...reading, sides, settled, counts: countsOf(instance), notices } };
}
