import { greatest } from '../../../../shared/basics/arrays.ts';
import type { MatrixPlan } from '../candidates.ts';
import { isNameHeading } from '../headers.ts';
import { isText, JUDGED_COLUMNS, type Profile } from '../profile.ts';
import { countOf, type Evidence } from './evidence.ts';
import { numberedHeadings, stemOf } from './header.ts';

const isWide = ({ weights }: MatrixPlan): boolean => weights.length > 2;
const hasEmptyCorner = ({ labels }: MatrixPlan): boolean => labels?.heading === '';
/** One word beside all the rows. */
const isCaption = ({ words, numbers, cells }: Profile): boolean =>
  words === 1 && numbers.length === 0 && cells.length > 2;
const hasDistinctNames = ({ labels }: MatrixPlan): boolean =>
  labels?.type === 'text' && labels.repeats === 0 && !isCaption(labels);

/** A test of the labels when they are numbers under a heading, and so could be weights. */
function ifNumbered(
  test: (labels: Profile, plan: MatrixPlan) => boolean,
): (plan: MatrixPlan) => boolean {
  return (plan) =>
    plan.labels?.type === 'number' && Boolean(plan.labels.heading) && test(plan.labels, plan);
}

function isCornerLikeTheRest({ grid: { header } }: MatrixPlan): boolean {
  const [corner, next] = (header?.cells ?? []).slice(0, 2).map(stemOf);
  return Boolean(corner) && corner === next;
}

function areOutOfRange({ numbers }: Profile, { weights }: MatrixPlan): boolean {
  const heaviest = greatest(weights.map((column) => greatest(column.numbers)));
  return numbers.every((number) => number > 3 * heaviest);
}

export const MATRIX_EVIDENCE: Evidence<MatrixPlan>[] = [
  // The shape
  [
    'it is wider than an edge list, or has an empty corner',
    3,
    (plan) => plan.weights.length > (plan.labels ? 2 : 3) || hasEmptyCorner(plan),
  ],
  ['it has no column of weights', -20, ({ weights }) => weights.length === 0],
  [
    'it has one column of weights beside several of labels',
    -5,
    ({ weights, skipped }) => weights.length === 1 && skipped.length > 0,
  ],

  // The rows' labels
  ['the labels are text', 2, ({ labels }) => labels?.type === 'text'],
  [
    'distinct names stand under a heading',
    2,
    (plan) => hasDistinctNames(plan) && plan.grid.header !== null,
  ],
  [
    'distinct names stand under an empty corner',
    6,
    (plan) => hasDistinctNames(plan) && hasEmptyCorner(plan),
  ],
  [
    'the labels are headed by a word for a side or an id',
    2,
    ({ labels }) => labels?.hint === 'side' || labels?.hint === 'id',
  ],
  [
    'the labels come after the first column, and are remarks or dates',
    -8,
    ({ labels }) =>
      labels !== null && labels.index > 0 && (labels.hint === 'remark' || labels.isTimestamp),
  ],
  [
    'the labels are headed “name” or “label”',
    3,
    ({ labels }) => isNameHeading(labels?.heading ?? '') && labels?.index !== 0,
  ],
  ['the labels come last', -1, ({ labels, grid }) => labels?.index === grid.columns.length - 1],
  ['a label comes again', -2, ({ labels }) => (labels?.repeats ?? 0) > 0],
  [
    'labels come again often, or are numbers, or have no header',
    -5,
    ({ labels, grid }) =>
      labels !== null &&
      labels.repeats > 0 &&
      (labels.repeats > 0.35 || labels.type !== 'text' || !grid.header),
  ],
  ['a row has no label', -4, ({ labels }) => labels?.cells.includes('') ?? false],

  // Labels that are numbers
  [
    'the labels are numbers, with no header to say so',
    -9,
    ({ labels, grid, isChosen }) =>
      labels !== null && labels.type !== 'text' && !grid.header && !isChosen,
  ],
  [
    'those unheaded numbers count five or more rows, or are far above every weight',
    9,
    (plan) => {
      const { labels, grid } = plan;
      return (
        labels?.type === 'number' &&
        !grid.header &&
        isWide(plan) &&
        !labels.hasFractions &&
        ((labels.isRowNumber && labels.cells.length > 4 && !plan.weights[0].isRising) ||
          (labels.cells.length > 2 && areOutOfRange(labels, plan)))
      );
    },
  ],
  ['the labels are numbers under a heading', -3, ifNumbered(() => true)],
  ['those numbers are fractions', -8, ifNumbered(({ hasFractions }) => hasFractions)],
  [
    'those numbers rise',
    3,
    ifNumbered(
      ({ isRising, isRowNumber, numbers }, plan) =>
        isWide(plan) && isRising && (isRowNumber || numbers.length > 2),
    ),
  ],
  [
    'those numbers are far above every weight',
    5,
    ifNumbered((labels, plan) => isWide(plan) && areOutOfRange(labels, plan)),
  ],
  [
    'their heading is the only one that is a word',
    6,
    ifNumbered(
      ({ heading }, { grid }) =>
        isText(heading ?? '') &&
        numberedHeadings(grid.header?.cells.slice(0, JUDGED_COLUMNS) ?? []).length > 0,
    ),
  ],
  [
    'their heading is named like the others',
    -8,
    ifNumbered((_, plan) => isCornerLikeTheRest(plan)),
  ],

  // The weights
  [
    'a column of weights is words',
    -6,
    ({ weights }) =>
      Math.min(
        2,
        countOf(weights, ({ type }) => type === 'text'),
      ),
  ],
  [
    'the first column of weights has no heading, or only numbers the rows',
    -6,
    (plan) => {
      const [first] = plan.weights;
      return (
        first?.index === 0 &&
        first.heading !== null &&
        (first.heading === '' ||
          first.isId ||
          (first.isRowNumber && !isCornerLikeTheRest(plan) && isText(first.heading)))
      );
    },
  ],
  [
    'a column of weights is headed by a word for a side',
    -3,
    ({ weights, labels }) =>
      labels?.heading !== '' &&
      [...weights.slice(0, 2), ...weights.slice(-1)].some(({ hint }) => hint === 'side'),
  ],
  [
    'only the first row of weights has words',
    -4,
    ({ weights, grid }) =>
      !grid.header && weights.some(({ cells, words }) => words === 1 && isText(cells[0])),
  ],
  [
    'some columns of weights are timestamps',
    -8,
    ({ weights }) => weights.some(({ isTimestamp }) => isTimestamp) && !weights[0].isTimestamp,
  ],

  // What is left out
  [
    'a column of text is skipped',
    -1,
    ({ skipped }) => countOf(skipped, ({ type }) => type === 'text'),
  ],
  [
    'skipped text near the labels repeats, or is headed by a word for a side',
    -3,
    ({ skipped }) =>
      countOf(
        skipped,
        ({ index, type, repeats, hint, heading }) =>
          index < 3 &&
          type === 'text' &&
          hint !== 'remark' &&
          (repeats > 0 || (hint === 'side' && !/name|label/i.test(heading ?? ''))),
      ),
  ],
  [
    'a column of numbers that are no ids is skipped',
    -5,
    ({ skipped }) =>
      countOf(
        skipped,
        ({ type, isId, isRising, repeats, hint }) =>
          type === 'number' && !isId && !isRising && !(hint === 'side' && repeats === 0),
      ),
  ],
];
