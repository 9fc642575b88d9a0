import { LabError } from '../../../shared/basics/errors.ts';
import type { ImportOptions, Reading } from '../../../shared/sessions/import.ts';
import type { InstanceBuilder } from '../builder.ts';
import { refuseForeignJson } from '../foreign.ts';
import type { Table } from '../table/rows.ts';
import { isNodeLink, readNodeLink } from './node-link.ts';
import { checkOwnSize } from './own-size.ts';
import { readOwnJson } from './own.ts';
import { findShape } from './shapes.ts';
import { isRecord, JsonSource } from './source.ts';
import { readShape, rowsOf } from './tables.ts';

export function isJson(text: string): boolean {
  return /^\s*(\/\/.*\n\s*)*(\{|\[\s*[[{"\]]|\[[^\]]*\](\s*$|[ \t]*\n\s*\[))/.test(text);
}

/** Whether a text that is said to be a table is JSON. A label, too, can begin with a bracket. */
export function isJsonTable(text: string, { delimiter }: ImportOptions): boolean {
  return (
    !delimiter && isJson(text) && /^\s*(\{\s*"|\[)/.test(text) && /[\]}]$/.test(text.trimEnd())
  );
}

function readParsed(source: JsonSource, options: ImportOptions, builder: InstanceBuilder): Reading {
  const { format } = options;
  if (format === 'json') return readOwnJson(source, builder);
  if (!format && isRecord(source.root)) refuseForeignJson(source.root);
  if (format === 'node-link' || (!format && isNodeLink(source.root)))
    return readNodeLink(source, builder, options.weight);
  const shape = findShape(source);
  if (shape) return readShape(source, shape, options, builder);
  if (format) throw new LabError('Its JSON holds no list of rows or records.');
  return readOwnJson(source, builder);
}

/** Its rows or records as cells, if it has any. */
export function jsonTables(text: string): Table[] {
  const source = new JsonSource(text);
  const shape = isNodeLink(source.root) ? null : findShape(source);
  return shape ? [{ rows: { [Symbol.iterator]: () => rowsOf(shape) }, mayHaveCommas: true }] : [];
}

/** The kinds of JSON are told apart once it is parsed. */
export function readJson(text: string, options: ImportOptions, builder: InstanceBuilder): Reading {
  checkOwnSize(text);
  try {
    return readParsed(new JsonSource(text), options, builder);
  } catch (error) {
    throw error instanceof RangeError ? new LabError('Its JSON is nested too deeply.') : error;
  }
}
