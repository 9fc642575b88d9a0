import { LabError } from '../basics/errors.ts';
import { quoted } from '../run/words.ts';

/** Lines count from 1 and columns from 0. Both ends are inside, and an open end is Infinity. */
export interface CellRange {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const RANGE = /^([A-Z]{0,4})([1-9]\d{0,8})?:([A-Z]{0,4})([1-9]\d{0,8})?$/;

/** A, B, …, Z, AA, … */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** From 0, for an address such as "AB12". */
export function columnAt(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++)
    column = 26 * column + (address.charCodeAt(at) % 32);
  return column - 1;
}

/** "B3:F7", or with a part left out to run to the edge: "B3:F", "B:F", "3:7", "B3:". */
export function rangeIn(text: string): CellRange | null {
  const match = RANGE.exec(text.trim().replaceAll('$', '').toUpperCase());
  if (!match) return null;
  const [, first, from = '1', last, to = 'Infinity'] = match as (string | undefined)[];
  const lines = [Number(from), Number(to)];
  const columns = [first ? columnAt(first) : 0, last ? columnAt(last) : Infinity];
  return {
    top: Math.min(...lines),
    left: Math.min(...columns),
    bottom: Math.max(...lines),
    right: Math.max(...columns),
  };
}

export function parseRange(text: string): CellRange {
  const range = rangeIn(text);
  if (!range) throw new LabError(`${quoted(text)} is not a range of cells, such as B3:F7.`);
  return range;
}

export function rangeName({ top, left, bottom, right }: CellRange): string {
  const end = (right === Infinity ? '' : columnName(right)) + (bottom === Infinity ? '' : bottom);
  return `${columnName(left)}${top}:${end}`;
}
