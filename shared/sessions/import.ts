import { LabError } from '../basics/errors.ts';
import type { Counts } from '../run/instance.ts';

export const FORMATS = [
  'json',
  'edge-list',
  'matrix',
  'matrix-market',
  'konect',
  'node-link',
  'graphml',
  'gexf',
  'gml',
  'pajek',
  'dimacs',
  'or-library',
  'networkx',
  'undirected',
  'adjacency-list',
] as const;
export type Format = (typeof FORMATS)[number];

export const FORMAT_NAMES: Record<Format, string> = {
  json: 'OCS Lab JSON',
  'edge-list': 'Edge list',
  matrix: 'Matrix',
  'matrix-market': 'Matrix Market',
  konect: 'KONECT',
  'node-link': 'Node-link JSON',
  graphml: 'GraphML',
  gexf: 'GEXF',
  gml: 'GML',
  pajek: 'Pajek',
  dimacs: 'DIMACS assignment',
  'or-library': 'OR-Library matrix',
  networkx: 'NetworkX edge list',
  undirected: 'Undirected edge list',
  'adjacency-list': 'Adjacency list',
};

/** Whether the format is a way to read a table's cells. */
export function isTableFormat(format: Format | undefined): boolean {
  return ['edge-list', 'matrix', 'undirected', 'adjacency-list'].includes(format ?? '');
}

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What stands between a text's cells. `mixed` is a comma or a semicolon, and `colons` is "::". */
export const DELIMITERS = [
  'comma',
  'tab',
  'semicolon',
  'bar',
  'spaces',
  'colons',
  'mixed',
] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** Column numbers of an edge list, from 0. */
export interface Columns {
  offline: number;
  online: number;
  /** Null: every weight is 1. */
  weight: number | null;
}

/** In place of a weight's name: every weight is 1. */
export const NO_WEIGHT = 'none';

/** Each overrides a guess. */
export interface ImportOptions {
  format?: Format;
  transpose?: boolean;
  columns?: Columns;
  header?: boolean;
  decimal?: DecimalMark;
  encoding?: string;
  delimiter?: Delimiter;
  /** The column of a matrix that names its rows, from 0. Null: none does. */
  labels?: number | null;
  sheet?: string;
  /** The cells of a table to read, as in "B3:F7". */
  range?: string;
  /** The attribute or column that holds the weights. */
  weight?: string;
}

export type CellRole = 'offline' | 'online' | 'weight' | 'heading' | 'unused';

/** The top left of a table as the user wrote it, with the part that each cell plays. */
export type Excerpt = { text: string; role: CellRole }[][];

/** How much of a table the preview shows. */
export const SHOWN_CELLS = { rows: 100, columns: 40, letters: 40 };

/** The top left of a table before it is read, for the user to point at. */
export interface FileCells extends Pick<ImportOptions, 'sheet' | 'delimiter'> {
  /** Those that have something in them. */
  rows: { line: number; cells: string[] }[];
  hasMoreRows: boolean;
  hasMoreColumns: boolean;
}

/** How a file was understood. */
export interface Reading {
  format: Format;
  /** Where in the file each side comes from, in words. */
  sides: { offline: string; online: string };
  /** For an edge list: every column's name, and the ones in use. */
  columns?: Columns & { names: string[] };
  /** For a graph: the fields of its edges that hold numbers. */
  fields?: string[];
  /** The result of each guess. Those that do not apply to this file are left out. */
  settled?: ImportOptions;
  /** Of a table. */
  excerpt?: Excerpt;
  /** Of a table: as in a `Choice`. */
  summary?: string;
  /** Of a table: by line and column, the part that each of the `FileCells` plays, if it plays one. */
  roles?: Partial<Record<number, CellRole[]>>;
  /** Readings that fit the table too, but were not taken. */
  others?: Choice[];
  /** Of a workbook: every sheet that has cells. */
  sheets?: string[];
}

/** One of several readings that fit a table. */
export interface Choice {
  /** The options that select it, when merged into those already given. */
  options: ImportOptions;
  /** As in: an edge list with the sides “worker” and “job”, and the weights “pay”. */
  summary: string;
  counts: Counts;
  excerpt: Excerpt;
}

/** The lab will not choose a reading. The message names each, with its flags. */
export class Ambiguous extends LabError {
  readonly choices: Choice[];
  /** What is wrong with the likeliest reading. Undefined if two just fit equally well. */
  readonly reason: string | undefined;

  constructor(message: string, choices: Choice[], reason?: string) {
    super(message);
    this.choices = choices;
    this.reason = reason;
  }
}

export interface ImportReport extends Reading {
  counts: Counts;
  /** What was guessed, dropped or merged. */
  notices: string[];
}
