import { range } from '../../../shared/basics/arrays.ts';
import { isMissing, isTruth, looksNumeric, roughValue } from '../numbers.ts';
import { type Hint, hintOf, isTotalName } from './headers.ts';
import { columnOf, type Row } from './rows.ts';

/** What a column's cells are like, whatever part it turns out to play. */
export interface Profile {
  /** From 0. */
  index: number;
  /** Null if the table has no header. */
  heading: string | null;
  hint: Hint | undefined;
  cells: string[];
  /** A few words among numbers do not make a column text. They are refused as bad weights. */
  type: 'number' | 'text' | 'empty';
  numbers: number[];
  words: number;
  hasFractions: boolean;
  isTruths: boolean;
  /** The part of the filled cells that repeat an earlier one. */
  repeats: number;
  isRising: boolean;
  /** 0, 1, 2, … or 1, 2, 3, …. */
  isRowNumber: boolean;
  /** It only identifies the rows. */
  isId: boolean;
  isTimestamp: boolean;
  isConstant: boolean;
  isTotal: boolean;
}

const DATE = /^(\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4})([ T].*)?$/;
/** Unix time from 1985 to 2050, in seconds. */
const EPOCH = { first: 4.7e8, last: 2.5e9 };

/** An edge list's sides are looked for among this many columns, unless the header names them. */
export const LEADING_COLUMNS = 8;
export const JUDGED_COLUMNS = 100;
const MOST_CHECKED_CELLS = 200_000;

export const isText = (cell: string): boolean => cell !== '' && !looksNumeric(cell);
export const isDistinct = (cells: readonly string[]): boolean =>
  new Set(cells).size === cells.length;

export function isRising(numbers: number[]): boolean {
  return numbers.every(
    (number, index) => Number.isInteger(number) && (index === 0 || number > numbers[index - 1]),
  );
}

export function isConsecutive(numbers: number[]): boolean {
  return isRising(numbers) && numbers[numbers.length - 1] - numbers[0] === numbers.length - 1;
}

function isUnixTime(numbers: number[]): boolean {
  const isIn = (unit: number) => (number: number) =>
    number >= EPOCH.first * unit && number <= EPOCH.last * unit;
  return numbers.length > 0 && [1, 1000].some((unit) => numbers.every(isIn(unit)));
}

function profileOf(
  index: number,
  heading: string | null,
  cells: string[],
  staysSame: (value: string) => boolean,
): Profile {
  const filled = cells.filter((cell) => cell !== '');
  const values = filled.map(roughValue);
  const numbers = values.filter((value) => !Number.isNaN(value));
  const missing = filled.filter((cell, row) => Number.isNaN(values[row]) && isMissing(cell)).length;
  const words = filled.length - numbers.length - missing;
  const distinct = new Set(filled).size;
  const hint = heading === null ? undefined : hintOf(heading);
  const isAllNumbers = numbers.length === cells.length && cells.length > 1;
  const isRowNumber = isAllNumbers && [0, 1].includes(numbers[0]) && isConsecutive(numbers);
  return {
    index,
    heading,
    hint,
    cells,
    type: words > numbers.length ? 'text' : numbers.length > 0 ? 'number' : 'empty',
    numbers,
    words,
    hasFractions: words <= numbers.length && !numbers.every(Number.isInteger),
    isTruths: filled.length > 0 && filled.every(isTruth),
    repeats: filled.length > 0 ? 1 - distinct / filled.length : 0,
    isRising: isAllNumbers && isRising(numbers),
    isRowNumber,
    isId: (hint === 'id' || heading === '') && distinct === cells.length,
    isTimestamp:
      (filled.length > 0 && filled.every((cell) => DATE.test(cell))) ||
      ((heading === null || hint === 'time') && words === 0 && isUnixTime(numbers)),
    isConstant:
      cells.length > 2 && distinct === 1 && filled.length === cells.length && staysSame(filled[0]),
    isTotal: heading !== null && isTotalName(heading),
  };
}

/** From a sample of the rows. A sorted column can begin as a constant, so that is checked in the rest. */
export function profilesOf(
  header: Row | null,
  sample: Row[],
  rest: Iterable<Row>,
  width: number,
): Profile[] {
  const blank = profileOf(0, null, [], () => false);
  // In a very wide matrix, skip the middle columns unless they begin with text.
  const isPassedOver = (index: number): boolean =>
    index >= JUDGED_COLUMNS &&
    index < width - LEADING_COLUMNS &&
    !isText(sample[0]?.cells[index] ?? '');
  return range(width).map((index) =>
    isPassedOver(index)
      ? { ...blank, index, heading: header?.cells[index] ?? null }
      : profileOf(index, header?.cells[index] ?? null, columnOf(sample, index), (value) => {
          if (index >= LEADING_COLUMNS || width > JUDGED_COLUMNS) return false;
          let looked = 0;
          for (const { cells } of rest) {
            if (cells[index] !== value) return false;
            if ((looked += cells.length) > MOST_CHECKED_CELLS) break;
          }
          return true;
        }),
  );
}

/** Whether the column only numbers, dates or titles the rows. */
export function isBookkeeping({ isId, isTimestamp, isConstant, type }: Profile): boolean {
  return isId || isTimestamp || type === 'empty' || (isConstant && type === 'text');
}
