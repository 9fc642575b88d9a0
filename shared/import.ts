import type { Counts } from './instance.ts';

export const FORMATS = [
  'json',
  'edge-list',
  'matrix',
  'matrix-market',
  'konect',
  'node-link',
] as const;
export type Format = (typeof FORMATS)[number];

export const FORMAT_NAMES: Record<Format, string> = {
  json: 'OCS Lab JSON',
  'edge-list': 'Edge list',
  matrix: 'Matrix',
  'matrix-market': 'Matrix Market',
  konect: 'KONECT',
  'node-link': 'Node-link JSON',
};

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** Column numbers of an edge list, from 0. */
export interface Columns {
  offline: number;
  online: number;
  /** Null: every weight is 1. */
  weight: number | null;
}

/** Each overrides a guess. */
export interface ImportOptions {
  format?: Format;
  transpose?: boolean;
  columns?: Columns;
  header?: boolean;
  decimal?: DecimalMark;
  encoding?: string;
}

/** How a file was understood. */
export interface Reading {
  format: Format;
  /** Where in the file each side comes from, in words. */
  sides: { offline: string; online: string };
  /** For an edge list: every column's name, and the ones in use. */
  columns?: Columns & { names: string[] };
}

export interface ImportReport extends Reading {
  counts: Counts;
  /** What was guessed, dropped or merged. */
  notices: string[];
}
