import { greatest } from '../../../../shared/basics/arrays.ts';
import { looksNumeric, roughValue } from '../../numbers.ts';
import type { Grid } from '../candidates.ts';
import { countsFromOne } from '../headers.ts';
import { isConsecutive, isDistinct, isRising, isText } from '../profile.ts';
import { countOf, type Evidence } from './evidence.ts';

/** A grid that takes its first row for a header. */
export type Headed = Grid & { headings: string[] };

/** "V" for "V1" and "V2"; null for a name with no number in it. */
export function stemOf(name: string): string | null {
  return /\d/.test(name) && isText(name) ? name.replace(/\d+/g, '') : null;
}

/** The headings after the corner, if every one is a number. */
export function numberedHeadings(headings: string[]): number[] {
  const numbers = headings.slice(1).map(roughValue);
  return numbers.some(Number.isNaN) ? [] : numbers;
}

function hasWordsOverNumbers({ headings, columns }: Headed): boolean {
  // An edge list's two sides can have words and numbers mixed.
  const later = headings
    .slice(Math.min(2, headings.length - 1))
    .filter((heading) => heading !== '');
  return (
    countOf(later, isText) > later.length / 2 &&
    columns.some(
      ({ heading, type, index }) =>
        type !== 'text' && isText(heading ?? '') && (type === 'number' || index > 0),
    )
  );
}

const hasWordInCorner = ({ headings, columns }: Headed): boolean =>
  isText(headings[0]) && (columns[0].repeats === 0 || countsFromOne(headings));

function headingsRiseAlone(grid: Headed): boolean {
  const numbers = numberedHeadings(grid.headings);
  const rising = countOf(grid.body, ({ cells }) =>
    isRising(cells.slice(1, grid.headings.length).map(roughValue)),
  );
  return (
    hasWordInCorner(grid) &&
    numbers.length > 2 &&
    isRising(numbers) &&
    rising < grid.body.length / 2
  );
}

function headingsAreOutOfRange(grid: Headed): boolean {
  const numbers = numberedHeadings(grid.headings);
  const heaviest = greatest(grid.columns.slice(1).map((column) => greatest(column.numbers)));
  const hasRowsToCompare =
    numbers.length > 2 ||
    (numbers.length === 2 && (grid.body.length > 2 || grid.columns[0].type === 'number'));
  const cornerFits =
    hasWordInCorner(grid) ||
    (numbers.length > 1 &&
      roughValue(grid.headings[0]) > 3 * Math.max(heaviest, greatest(grid.columns[0].numbers)));
  return (
    cornerFits &&
    hasRowsToCompare &&
    numbers.every((number) => Number.isInteger(number) && number > 3 * heaviest)
  );
}

const countsFromZero = ({ headings, columns }: Headed): boolean =>
  // A matrix of distances counts from 0 down its first column too.
  !columns[0].isRowNumber && headings.every((heading, index) => heading === String(index));
const hasOnlyWholeNumbers = ({ type, hasFractions }: Grid['columns'][number]): boolean =>
  type === 'number' && !hasFractions;

export const HEADER_EVIDENCE: Evidence<Headed>[] = [
  ['a first row is data unless something says otherwise', -3, () => true],
  ['no row would be left', -6, ({ body }) => body.length === 0],
  [
    'words stand over numbers',
    9,
    (grid) => !(grid.lacksCorner && grid.columns.length === 3) && hasWordsOverNumbers(grid),
  ],
  [
    'the corner is empty',
    9,
    ({ headings, lacksCorner }) =>
      !lacksCorner &&
      headings[0] === '' &&
      !headings.slice(2).includes('') &&
      (headings[1] !== '' || headings.length > 3),
  ],
  ['the row is one cell short, as R writes it', 3, ({ lacksCorner }) => lacksCorner],
  [
    'the short row stands over three or more columns, or over rows numbered from 1',
    3,
    ({ lacksCorner, columns }) =>
      lacksCorner &&
      (columns.length > 3 || (columns[0].isRowNumber && columns[0].numbers[0] === 1)),
  ],
  [
    'a word stands over a column of numbered rows',
    4,
    ({ headings, columns }) => isText(headings[0]) && columns[0].type === 'number',
  ],
  [
    'the headings are words that tables use',
    3,
    ({ columns }) =>
      Math.min(
        2,
        countOf(columns, ({ hint }) => hint !== undefined),
      ),
  ],
  [
    'a heading comes again in its own column',
    -14,
    ({ columns }) =>
      columns
        .slice(0, 2)
        .some(
          ({ heading, cells }) =>
            isText(heading ?? '') &&
            !cells.includes('') &&
            cells.includes(heading ?? '') &&
            !repeatsWhole(columns, cells.indexOf(heading ?? '')),
        ),
  ],
  [
    'the corner is named like the rows below it',
    -6,
    ({ headings, columns }) =>
      stemOf(headings[0]) !== null && stemOf(headings[0]) === stemOf(columns[0].cells[0] ?? ''),
  ],
  [
    'the rows are named alike, and the corner is not',
    3,
    ({ headings, columns: [{ cells }] }) =>
      isText(headings[0]) &&
      stemOf(headings[0]) === null &&
      cells.length > 1 &&
      stemOf(cells[0]) !== null &&
      cells.every((cell) => stemOf(cell) === stemOf(cells[0])) &&
      isDistinct(cells) &&
      headings.length > 3,
  ],
  [
    'the first or the last heading is a number',
    -4,
    ({ headings }) =>
      headings[0] !== '' && [headings[0], headings[headings.length - 1]].some(looksNumeric),
  ],
  [
    'the headings are fractions, or numbers that repeat',
    -6,
    ({ headings }) =>
      headings[0] !== '' &&
      numberedHeadings(headings).length > 0 &&
      !(numberedHeadings(headings).every(Number.isInteger) && isDistinct(headings.slice(1))),
  ],
  ['the headings are whole numbers that rise, as few other rows do', 5, headingsRiseAlone],
  [
    'the headings count without a break',
    3,
    (grid) => headingsRiseAlone(grid) && isConsecutive(numberedHeadings(grid.headings)),
  ],
  ['the headings are numbers far above every weight', 8, headingsAreOutOfRange],
  [
    'the headings count from 0, as pandas writes them',
    7,
    (grid) =>
      countsFromZero(grid) &&
      (grid.columns.length > 3 || !grid.columns.slice(0, 2).every(hasOnlyWholeNumbers)),
  ],
  [
    'those counted headings stand over words or fractions',
    3,
    (grid) => countsFromZero(grid) && !grid.columns.slice(0, 2).every(hasOnlyWholeNumbers),
  ],
];

/** Joined files repeat their whole header, so a repeat is evidence that the row is one. */
function repeatsWhole(columns: Grid['columns'], row: number): boolean {
  return columns.every(({ heading, cells }) => cells[row] === heading);
}
