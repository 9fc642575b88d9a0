import { LabError } from '../../shared/errors.ts';
import type { Format, ImportOptions, ImportReport, Reading } from '../../shared/import.ts';
import { countsOf, type Instance } from '../../shared/instance.ts';
import { LIMITS } from '../../shared/limits.ts';
import { InstanceBuilder } from './builder.ts';
import { decode } from './decode.ts';
import { isNodeLink, readNodeLink } from './json/node-link.ts';
import { readOwnJson } from './json/own.ts';
import { JsonSource } from './json/source.ts';
import { isKonect, readKonect } from './konect.ts';
import { isMatrixMarket, readMatrixMarket } from './matrix-market.ts';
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

/** The two JSON formats, and the two kinds of table, are told apart once they are parsed. */
function sniff(text: string): Format {
  if (/^\s*(\/\/.*\n\s*)*(\{|\[\s*[[{"\]]|\[[^\]]*\]\s*$)/.test(text)) return 'json';
  if (isMatrixMarket(text)) return 'matrix-market';
  if (isKonect(text)) return 'konect';
  if (/^\s*<(!doctype|html|\?xml)/i.test(text))
    throw new LabError('It is a web page or XML, not an instance.');
  return 'edge-list';
}

function readJson(text: string, format: Format | undefined, builder: InstanceBuilder): Reading {
  try {
    const source = new JsonSource(text);
    const isGraph = format ? format === 'node-link' : isNodeLink(source.root);
    return isGraph ? readNodeLink(source, builder) : readOwnJson(source, builder);
  } catch (error) {
    throw error instanceof RangeError ? new LabError('Its JSON is nested too deeply.') : error;
  }
}

function readText(text: string, options: ImportOptions, builder: InstanceBuilder): Reading {
  if (text.trim() === '') throw new LabError('It is empty.');
  switch (options.format ?? sniff(text)) {
    case 'json':
    case 'node-link':
      return readJson(text, options.format, builder);
    case 'matrix-market':
      return readMatrixMarket(text, builder);
    case 'konect':
      return readKonect(text, builder);
    default:
      return readTable(readDelimited(text, options), options, builder);
  }
}

/** Reads any supported format, told by content. Every refusal is a `LabError`. */
export async function readInstance(bytes: Buffer, options: ImportOptions = {}): Promise<Imported> {
  checkFileSize(bytes.length);
  if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
    throw new LabError('It is an old or password-protected Excel file. Save it as xlsx or CSV.');
  }
  const builder = new InstanceBuilder();
  const reading = isZip(bytes)
    ? readTable(await readWorkbook(bytes, options), options, builder)
    : readText(decode(bytes, options.encoding, builder.notices), options, builder);

  const { instance, notices } = builder.build(options.transpose ?? false);
  if (instance.online.every(({ edges }) => edges.length === 0)) notices.push('It has no edges.');
  const { offline, online } = reading.sides;
  const sides = options.transpose ? { offline: online, online: offline } : reading.sides;
  return { instance, report: { ...reading, sides, counts: countsOf(instance), notices } };
}
