import { LabError } from '../../../shared/basics/errors.ts';

import type { Delimiter } from '../../../shared/sessions/import.ts';

import type { Finding } from './evidence/evidence.ts';

export interface Row {
  /** Rows are told apart by it, so it must rise from each row to the next. */
  line: number;
  /** Trimmed. */
  cells: string[];
}

export interface Table {
  /** Can be gone through more than once. A long text is cut into rows only as they are needed. */
  rows: Iterable<Row>;
  /** False only if no cell can have a comma in it. */
  mayHaveCommas: boolean;
  /** Of a text. */
  delimiter?: Delimiter;
  /** Of a workbook. */
  sheet?: string;
  /**
   * Shown if this table is the one that is read. The list is complete once all the rows have been
   * read.
   */
  notices?: string[];
  /** Set if its surroundings show that it is a matrix. */
  isMatrix?: boolean;
  /** How well its delimiter cuts the text. */
  findings?: Finding[];
  /** The first cell of each line after this one: a quick way to count a long text's rows. */
  firstCellsAfter?: (line: number) => Iterable<string>;
}

/** How many rows show a text's delimiter and a table's width. */
export const SAMPLE_ROWS = 200;

export const COMMENT = /^[#%]( |$|[#%])/;

export function noTable(): LabError {
  return new LabError('It holds no table: an edge list or a matrix needs at least two columns.');
}

/** The number of cells up to the last that is filled. */
export function filledWidth({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export const firstFilled = ({ cells }: Row): number => cells.findIndex((cell) => cell !== '');
/** How many columns to their left are empty. */
export const marginOf = (rows: Row[]): number => Math.min(...rows.map(firstFilled));

/** The first rows that have something in them. */
export function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const found: Row[] = [];
  for (const row of rows) if (filledWidth(row) > 0 && found.push(row) === count) break;
  return found;
}

export function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? '');
}

/** The commonest value, and the larger of two that tie. */
export function commonest(values: readonly number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  let best = { value: 0, count: 0 };
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > best.count || (count === best.count && value > best.value)) best = { value, count };
  }
  return best;
}

/** These rows and then those, as often as they are gone through. */
export function joined(first: Iterable<Row>, second: Iterable<Row>): Iterable<Row> {
  // A hand-written iterator, because a generator that only passes rows on slows a large import.
  return {
    [Symbol.iterator]() {
      let rows = first[Symbol.iterator]();
      let isFirst = true;
      return {
        next() {
          const next = rows.next();
          if (!next.done || !isFirst) return next;
          [rows, isFirst] = [second[Symbol.iterator](), false];
          return rows.next();
        },
      };
    },
  };
}
