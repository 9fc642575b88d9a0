import { range } from '../../../shared/basics/arrays.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { type Columns, type ImportOptions, NO_WEIGHT } from '../../../shared/sessions/import.ts';
import { listed, quoted } from '../../../shared/run/words.ts';
import { isWhole } from '../lines.ts';
import { looksNumeric } from '../numbers.ts';
import { startsWithCounts } from './count-line.ts';
import {
  countsFromOne,
  isNameHeading,
  type NamedColumns,
  namedColumns,
  namesBothSides,
  placeOf,
} from './headers.ts';
import {
  isDistinct,
  isRising,
  JUDGED_COLUMNS,
  LEADING_COLUMNS,
  type Profile,
  profilesOf,
} from './profile.ts';
import { columnOf, commonest, joined, type Row, SAMPLE_ROWS, type Table } from './rows.ts';
import { type TrimmedTable, trimTable } from './trim.ts';

/** A table, with the question of its header answered one way. */
export interface Grid {
  table: Table;
  trimmed: TrimmedTable;
  header: Row | null;
  /** Whether the header was one cell short, and had an empty cell added at its start. */
  lacksCorner: boolean;
  /** In place of a header: the numbers of vertices and edges. */
  countLine?: Row;
  /** The rows of data in the head, and all of them. */
  body: Row[];
  rows: Iterable<Row>;
  columns: Profile[];
  named: NamedColumns;
}

export interface EdgeListPlan {
  format: 'edge-list';
  grid: Grid;
  sides: [offline: Profile, online: Profile];
  weight: Profile | null;
  /** Either end of an edge may come first. */
  isUndirected?: boolean;
}

export interface MatrixPlan {
  format: 'matrix';
  grid: Grid;
  labels: Profile | null;
  weights: Profile[];
  /** Whether the user said which column has the labels. */
  isChosen?: boolean;
  /** Second names and remarks. */
  skipped: Profile[];
}

/** One way to read a table. */
export type Plan = EdgeListPlan | MatrixPlan;

export function unusedColumns(plan: Plan): Profile[] {
  if (plan.format === 'matrix') return plan.skipped;
  return plan.grid.columns.filter(
    (column) => column !== plan.weight && !plan.sides.includes(column),
  );
}

/** Whether the first side is written only where it changes, as in merged cells and pivot tables. */
export function isMergedDown({ sides, weight }: EdgeListPlan): boolean {
  const [outer, inner] = sides[0].index < sides[1].index ? sides : [sides[1], sides[0]];
  const gaps = outer.cells.filter(
    (cell, row) => cell === '' && inner.cells[row] !== '' && weight?.cells[row] !== '',
  ).length;
  return (
    outer.repeats === 0 &&
    outer.cells[0] !== '' &&
    gaps > (inner.repeats > 0 ? 0 : weight ? 1 : Infinity)
  );
}

/** Beside a column of row names, u, v and w are more likely arrivals than the parts of an edge. */
function rolesNamed({ cells }: Row, [first]: Profile[]): NamedColumns {
  const hasRowNames = first.type === 'text' && first.repeats === 0;
  const mayBeArrivals =
    hasRowNames && (cells[0] === '' || (cells.length > 3 && cells[0].length > 1));
  return namedColumns(
    cells.slice(0, JUDGED_COLUMNS).map((cell) => (mayBeArrivals && cell.length === 1 ? '' : cell)),
  );
}

function gridOf(
  table: Table,
  trimmed: TrimmedTable,
  header: Row | null,
  body: Row[],
  lacksCorner = false,
): Grid {
  const sample = body.slice(0, SAMPLE_ROWS);
  const width = header?.cells.length ?? commonest(sample.map(({ cells }) => cells.length)).value;
  const columns = profilesOf(header, sample, joined(body.slice(SAMPLE_ROWS), trimmed.tail), width);
  const named = header ? rolesNamed(header, columns) : {};
  return {
    table,
    trimmed,
    header,
    lacksCorner,
    body,
    rows: joined(body, trimmed.tail),
    columns,
    named,
  };
}

/** R names its rows, but writes no heading over those names. */
function mayLackCorner(header: Row, body: Row[]): boolean {
  const width = commonest(body.slice(0, SAMPLE_ROWS).map(({ cells }) => cells.length)).value;
  const names = columnOf(body, 0);
  if (header.cells.length !== width - 1) return false;
  return namesBothSides(header.cells)
    ? isRising(names.map(Number))
    : isDistinct(names) || width > 3;
}

function gridsOf(table: Table, { header: hasHeader, format }: ImportOptions): Grid[] {
  const trimmed = trimTable(table.rows);
  const { head, shortRow } = trimmed;
  const [first, ...rest] = head;
  if (hasHeader !== false && format !== 'matrix' && startsWithCounts(trimmed))
    return [{ ...gridOf(table, trimmed, null, rest), countLine: first }];
  const cornered = (header: Row, body: Row[]): Grid[] =>
    mayLackCorner(header, body)
      ? [gridOf(table, trimmed, { ...header, cells: ['', ...header.cells] }, body, true)]
      : [];
  const withHeader = (): Grid[] => {
    const [asShort] = cornered(first, rest);
    return [
      asShort ?? gridOf(table, trimmed, first, rest),
      ...(shortRow ? cornered(shortRow, head) : []),
    ];
  };
  return [
    ...(hasHeader === true ? [] : [gridOf(table, trimmed, null, head)]),
    ...(hasHeader === false ? [] : withHeader()),
  ];
}

function chosenEdgeList(grid: Grid, { offline, online, weight }: Columns): EdgeListPlan {
  const { columns } = grid;
  const used = [offline, online, ...(weight === null ? [] : [weight])];
  if (used.some((column) => column >= columns.length))
    throw new LabError(`The table has only ${columns.length} columns.`);
  if (new Set(used).size < used.length)
    throw new LabError('The two sides and the weight each need a column of their own.');
  return {
    format: 'edge-list',
    grid,
    sides: [columns[offline], columns[online]],
    weight: weight === null ? null : columns[weight],
  };
}

/** A column that the header names for a role plays that role. The others are tried in every role. */
function edgeLists(grid: Grid, isUnweighted: boolean): EdgeListPlan[] {
  const { columns, named, header } = grid;
  const free = columns
    .slice(0, LEADING_COLUMNS)
    .filter(({ index }) => !Object.values(named).includes(index));
  const [offlines, onlines] = [named.offline, named.online].map((index) =>
    index === undefined ? free : [columns[index]],
  );
  const mayWeigh = ({ index, numbers }: Profile): boolean =>
    numbers.length > 0 || (!header && index === 2);
  const guessed =
    named.weight === undefined ? [...free.filter(mayWeigh), null] : [columns[named.weight]];
  const weights = isUnweighted ? [null] : guessed;
  const isInOrder = named.offline === undefined && named.online === undefined;
  return offlines.flatMap((offline) =>
    onlines
      .filter((online) => (isInOrder ? online.index > offline.index : online !== offline))
      .flatMap((online) =>
        weights
          .filter((weight) => weight !== offline && weight !== online)
          .map((weight): EdgeListPlan => ({
            format: 'edge-list',
            grid,
            sides: [offline, online],
            weight,
          })),
      ),
  );
}

function matrixOf(grid: Grid, labels: Profile | null): MatrixPlan {
  const others = grid.columns.filter((column) => column !== labels);
  const lastLabel = labels && labels.index < grid.columns.length - 1 ? labels.index : -1;
  // Placeholders such as "null" are not words. A column of them is refused as weights, not skipped as
  // remarks.
  const isWord = (cell: string): boolean =>
    /\p{L}.*\p{L}|^\p{L}\d/u.test(cell) && !/^(null|none|yes|no|#.*)$/i.test(cell);
  const isSkipped = ({ index, heading, cells }: Profile): boolean =>
    index < lastLabel ||
    (heading !== null &&
      heading !== '' &&
      !cells.some(looksNumeric) &&
      cells.filter(isWord).length >= 2);
  const skipped = new Set(others.filter(isSkipped));
  return {
    format: 'matrix',
    grid,
    labels,
    weights: others.filter((column) => !skipped.has(column)),
    skipped: [...skipped],
  };
}

function matrices(grid: Grid, chosen: number | null | undefined): MatrixPlan[] {
  const { columns } = grid;
  if (chosen === null) return [matrixOf(grid, null)];
  if (chosen !== undefined) {
    if (chosen >= columns.length)
      throw new LabError(`The table has only ${columns.length} columns.`);
    const plan = matrixOf(grid, columns[chosen]);
    // Numbers to the left of a column that the user chose are weights, unless they are ids.
    const skipped = plan.skipped.filter(({ type, isId }) => type === 'text' || isId);
    return [
      {
        ...plan,
        isChosen: true,
        skipped,
        weights: columns.filter((column) => column !== plan.labels && !skipped.includes(column)),
      },
    ];
  }
  const places = new Set([...range(Math.min(3, columns.length)), columns.length - 1]);
  const labels = [...places]
    .map((index) => columns[index])
    .filter(
      ({ index, type, heading }) =>
        index === 0 || type === 'text' || heading === '' || isNameHeading(heading ?? ''),
    );
  return [...labels, null].map((column) => matrixOf(grid, column));
}

/** The column that the user calls so, by its heading or its number. Null stands for `NO_WEIGHT`. */
function weightColumn({ columns }: Grid, wanted: string): number | null | undefined {
  const headed = placeOf(
    wanted,
    columns.map(({ heading }) => heading ?? ''),
  );
  if (headed !== undefined) return headed;
  if (wanted === NO_WEIGHT) return null;
  return isWhole(wanted) ? columns[Number(wanted) - 1]?.index : undefined;
}

function edgeListsOf(grid: Grid, { columns, weight: wanted }: ImportOptions): EdgeListPlan[] {
  if (wanted === undefined)
    return columns ? [chosenEdgeList(grid, columns)] : edgeLists(grid, false);
  const weight = weightColumn(grid, wanted);
  if (weight === undefined) return [];
  if (columns) return [chosenEdgeList(grid, { ...columns, weight })];
  if (weight === null) return edgeLists(grid, true);
  const named = Object.fromEntries(
    Object.entries(grid.named).filter(([, index]) => index !== weight),
  );
  return edgeLists({ ...grid, named: { ...named, weight } }, false);
}

function formatOf(
  grid: Grid,
  { format, columns, labels, weight }: ImportOptions,
): Plan['format'] | undefined {
  if (format) return format === 'matrix' ? 'matrix' : 'edge-list';
  if (columns || weight !== undefined || grid.countLine) return 'edge-list';
  const isNumbered = countsFromOne(grid.header?.cells ?? []);
  return labels !== undefined || isNumbered || grid.table.isMatrix || grid.trimmed.isTicked
    ? 'matrix'
    : undefined;
}

/** Every reading of the table that the options allow. */
export function plansFor(table: Table, options: ImportOptions): Plan[] {
  const grids = gridsOf(table, options);
  const isUndirected = options.format === 'undirected';
  const plans = grids.flatMap((grid): Plan[] => {
    const format = formatOf(grid, options);
    return [
      ...(format === 'matrix'
        ? []
        : edgeListsOf(grid, options).map((plan) => ({ ...plan, isUndirected }))),
      ...(format === 'edge-list' ? [] : matrices(grid, options.labels)),
    ];
  });
  if (plans.length > 0 || options.weight === undefined) return plans;
  const cells = grids[0].trimmed.head[0].cells
    .filter(Boolean)
    .slice(0, LEADING_COLUMNS)
    .map(quoted);
  throw new LabError(
    `It has no column of weights called ${quoted(options.weight)}. Its first row has ${listed(cells)}.`,
  );
}
