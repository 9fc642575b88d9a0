import { type EdgeListPlan, isMergedDown } from '../candidates.ts';
import { hintOf } from '../headers.ts';
import { isBookkeeping, isText, JUDGED_COLUMNS, type Profile } from '../profile.ts';
import { countOf, type Evidence } from './evidence.ts';
import { stemOf } from './header.ts';

const MOST_COUNTED = 6;

const rowsOf = ({ sides }: EdgeListPlan): number => sides[0].cells.length;
const isSorted = ({ numbers }: Profile): boolean =>
  numbers.every((number, row) => row === 0 || number >= numbers[row - 1]);
/** Each of its values comes in one unbroken run. */
const isGrouped = ({ cells }: Profile): boolean =>
  countOf([...cells.keys()], (row) => cells[row] !== cells[row - 1]) === new Set(cells).size;
const isNumber = ({ type }: Profile): boolean => type === 'number';
const namesSides = ({ grid: { named } }: EdgeListPlan): boolean =>
  named.offline !== undefined && named.online !== undefined;
/** Null if there are none, or if the header names them outright. */
const guessedWeight = ({ weight, grid }: EdgeListPlan): Profile | null =>
  grid.named.weight === undefined ? weight : null;
const guessedSides = (plan: EdgeListPlan): Profile[] => (namesSides(plan) ? [] : plan.sides);

/** A column of 0, 1, 2, … is pandas' row index, and not weights. */
const countsFromZero = ({ isRowNumber, numbers }: Profile): boolean =>
  isRowNumber && numbers[0] === 0 && numbers.length > 3;
const mayBeWeights = (column: Profile): boolean =>
  isNumber(column) &&
  !isBookkeeping(column) &&
  column.hint !== 'id' &&
  !(column.heading !== null && countsFromZero(column));

function unusedNumbers({ grid, sides, weight }: EdgeListPlan): number {
  const leading = grid.columns.slice(0, 3 + 2 * MOST_COUNTED);
  return Math.min(
    MOST_COUNTED,
    countOf(
      leading,
      (column) => mayBeWeights(column) && column !== weight && !sides.includes(column),
    ),
  );
}

function repeatedPairs({ sides: [offline, online] }: EdgeListPlan): number {
  const pairs = offline.cells.map((cell, row) => `${cell}\n${online.cells[row]}`);
  return pairs.length > 0 ? 1 - new Set(pairs).size / pairs.length : 0;
}

const bothRepeat = ({ sides }: EdgeListPlan): boolean => sides.every(({ repeats }) => repeats > 0);

function hasNoSharedVertex(plan: EdgeListPlan): boolean {
  return rowsOf(plan) > 2 && plan.sides.every(({ repeats }) => repeats === 0);
}

/** Rows of a small matrix of whole numbers, read as edges, are in no order and seldom share a vertex. */
const looksLikeMatrixRows = (plan: EdgeListPlan): boolean =>
  rowsOf(plan) > 2 &&
  plan.sides.every(({ repeats }) => repeats <= (plan.grid.header ? 0.34 : 0)) &&
  guessedSides(plan).length > 0 &&
  plan.sides.every((side) => isNumber(side) && !isSorted(side) && side.hint !== 'side');

function passesOver({ grid, sides, weight }: EdgeListPlan): boolean {
  const earlier = grid.columns.slice(0, Math.max(sides[0].index, sides[1].index));
  return earlier.some(
    (column) => !sides.includes(column) && column !== weight && !isBookkeeping(column),
  );
}

function passesOverWeights(plan: EdgeListPlan): boolean {
  const { grid, sides } = plan;
  const weight = guessedWeight(plan);
  const after = grid.columns
    .slice(Math.max(sides[0].index, sides[1].index) + 1, JUDGED_COLUMNS)
    .find(mayBeWeights);
  return weight !== null && after !== undefined && after !== weight;
}

export const EDGE_LIST_EVIDENCE: Evidence<EdgeListPlan>[] = [
  // The header
  ['the header names both sides', 16, namesSides],
  ['the header names the weights', 6, ({ grid }) => grid.named.weight !== undefined],
  [
    'a side is headed by a word for one',
    2,
    ({ sides }) => countOf(sides, ({ hint }) => hint === 'side'),
  ],
  [
    'a side is headed by a word for an amount, a time or a remark',
    -5,
    (plan) =>
      countOf(
        guessedSides(plan),
        ({ hint }) => hint === 'amount' || hint === 'time' || hint === 'remark',
      ),
  ],
  [
    'the weights are headed by a word for a side or an id',
    -8,
    (plan) => ['side', 'id'].includes(guessedWeight(plan)?.hint ?? ''),
  ],

  // The sides
  ['a side is text', 2, ({ sides }) => countOf(sides, ({ type }) => type === 'text')],
  [
    'a side is empty',
    -9,
    (plan) => rowsOf(plan) > 0 && countOf(guessedSides(plan), ({ type }) => type === 'empty'),
  ],
  [
    'a side is fractions or truth values',
    -9,
    (plan) => guessedSides(plan).some(({ hasFractions, isTruths }) => hasFractions || isTruths),
  ],
  [
    'those fractions come again as section numbers do, beside whole weights',
    8,
    (plan) =>
      plan.sides.every(({ hasFractions }) => hasFractions) &&
      bothRepeat(plan) &&
      repeatedPairs(plan) === 0 &&
      plan.weight?.hasFractions === false &&
      unusedNumbers(plan) === 0,
  ],
  [
    'a side is empty in a row that has a weight',
    -4,
    (plan) =>
      !(isMergedDown(plan) && unusedNumbers(plan) === 0) &&
      guessedSides(plan).some(({ cells }) =>
        cells.some(
          (cell, row) =>
            cell === '' && (plan.weight?.cells[row] ?? '') !== '' && row < cells.length - 1,
        ),
      ),
  ],
  [
    'a side has negative numbers',
    -4,
    (plan) => countOf(guessedSides(plan), ({ numbers }) => numbers.some((number) => number < 0)),
  ],
  [
    'a side only numbers the rows',
    -3,
    (plan) =>
      countOf(
        guessedSides(plan),
        ({ isId, isRowNumber, type }) =>
          (isId && (type === 'number' || plan.grid.columns.length > 3)) ||
          (isRowNumber && plan.grid.columns.length > 3 && rowsOf(plan) > 2),
      ),
  ],
  ['a side is dates', -2, (plan) => countOf(guessedSides(plan), ({ isTimestamp }) => isTimestamp)],
  [
    'a side never changes',
    -3,
    (plan) =>
      plan.grid.columns.length > 3 && countOf(guessedSides(plan), ({ isConstant }) => isConstant),
  ],
  ['the sides pass over an earlier column', -3, (plan) => !namesSides(plan) && passesOver(plan)],
  [
    'the sides stand apart',
    -2,
    (plan) => !namesSides(plan) && Math.abs(plan.sides[0].index - plan.sides[1].index) > 1,
  ],

  // The edges
  ['vertices come again on both sides', 1, bothRepeat],
  [
    'vertices come again and again, but no pair does',
    5,
    (plan) =>
      rowsOf(plan) >= 8 &&
      plan.sides.every(({ repeats, cells }) => repeats >= 0.4 && !cells.includes('')) &&
      repeatedPairs(plan) === 0 &&
      unusedNumbers(plan) <= Number(!plan.grid.header),
  ],
  [
    'the edges are grouped by one side, and no pair comes again',
    3,
    (plan) =>
      rowsOf(plan) >= 5 &&
      bothRepeat(plan) &&
      repeatedPairs(plan) === 0 &&
      unusedNumbers(plan) === 0 &&
      plan.weight !== null &&
      plan.sides.some(isGrouped),
  ],
  ['many pairs come again', -2, (plan) => repeatedPairs(plan) > 0.25],
  [
    'no two edges share a vertex',
    -2,
    (plan) => hasNoSharedVertex(plan) && plan.grid.columns.length > 3,
  ],
  ['the numbers look like the rows of a matrix', -4, looksLikeMatrixRows],
  [
    'those rows have a header that speaks of no side',
    -2,
    (plan) => looksLikeMatrixRows(plan) && plan.grid.header !== null,
  ],
  [
    'under a header, each row has a number of its own and then two more',
    -5,
    (plan) => {
      const {
        sides: [offline, online],
        grid,
      } = plan;
      return (
        grid.header !== null &&
        grid.columns.length === 3 &&
        rowsOf(plan) > 2 &&
        guessedSides(plan).every(isNumber) &&
        !namesSides(plan) &&
        grid.named.weight === undefined &&
        offline.repeats === 0 &&
        online.repeats <= 0.34 &&
        online.hint !== 'side' &&
        !looksLikeMatrixRows(plan)
      );
    },
  ],
  [
    'with no header, the first label is a word for a side',
    -4,
    ({ grid, sides: [{ cells, repeats }] }) =>
      !grid.header &&
      repeats === 0 &&
      cells.length > 2 &&
      hintOf(cells[0]) === 'side' &&
      stemOf(cells[0]) === null,
  ],
  [
    'two or three columns are an edge list by custom',
    3,
    ({ grid: { columns, header } }) =>
      columns.length <= 3 && (!header || (isNumber(columns[0]) && columns[0].heading !== '')),
  ],

  // The weights
  [
    'only the weights have fractions',
    6,
    (plan) =>
      rowsOf(plan) > 3 &&
      bothRepeat(plan) &&
      repeatedPairs(plan) === 0 &&
      unusedNumbers(plan) === 0 &&
      plan.sides.every(({ hasFractions }) => !hasFractions) &&
      (plan.weight?.hasFractions ?? false),
  ],
  ['a column of numbers is left unused', -1.5, unusedNumbers],
  [
    'there are no weights, though a column could hold them',
    -3,
    (plan) => !plan.weight && unusedNumbers(plan) > 0,
  ],
  [
    'there are no weights, though a third column has no header to excuse it',
    -5,
    ({ weight, grid }) =>
      !weight && !grid.header && grid.columns.length > 2 && grid.columns[2].type !== 'empty',
  ],
  [
    'only the first weight is a word',
    -4,
    ({ weight, grid }) => !grid.header && weight?.type === 'number' && isText(weight.cells[0]),
  ],
  ['the weights are words', -3, ({ weight }) => weight?.type === 'text'],
  [
    'the weights are the names of the rows',
    -9,
    ({ weight }) => weight?.type === 'text' && weight.index === 0,
  ],
  ['the weights pass over the first numbers after the sides', -2.5, passesOverWeights],
  [
    'the weights stand before a side that is numbers too',
    -3,
    (plan) =>
      (guessedWeight(plan)?.index ?? Infinity) < plan.sides[1].index &&
      guessedSides(plan).some(isNumber),
  ],
  [
    'the weights come first, and run in sorted groups as ids do',
    -3,
    (plan) => {
      const weight = guessedWeight(plan);
      return weight?.index === 0 && !weight.hasFractions && weight.repeats > 0 && isSorted(weight);
    },
  ],
  [
    'the weights only number the rows',
    -5,
    (plan) => {
      const weight = guessedWeight(plan);
      return (
        weight !== null &&
        (weight.isId || countsFromZero(weight) || (weight.index === 0 && weight.isRowNumber))
      );
    },
  ],
  ['the weights are timestamps', -5, (plan) => guessedWeight(plan)?.isTimestamp ?? false],
  [
    'the weights are truth values or never change, and other numbers are at hand',
    -2,
    (plan) => {
      const weight = guessedWeight(plan);
      return weight !== null && (weight.isTruths || weight.isConstant) && unusedNumbers(plan) > 0;
    },
  ],
];
