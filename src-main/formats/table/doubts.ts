// Holds the best reading of a table to account for every cell, and finds the other readings.
import { sum } from '../../../shared/basics/arrays.ts';
import { type CellRange, rangeName } from '../../../shared/sessions/cell-range.ts';
import type { Columns, ImportOptions } from '../../../shared/sessions/import.ts';
import { grouped, listed } from '../../../shared/run/words.ts';
import { looksNumeric } from '../numbers.ts';
import { asAdjacencyList } from './adjacency-list.ts';
import { type Block, blocksOf, cellsIn } from './blocks.ts';
import { type EdgeListPlan, type Grid, type Plan, unusedColumns } from './candidates.ts';
import { optionsOf } from './describe.ts';
import { matrixIn } from './inner-matrix.ts';
import { isBookkeeping, isRising, isText } from './profile.ts';

/** A reason not to take a reading unasked, and the options of those to offer beside it. */
export interface Doubt {
  reason: string;
  ways: ImportOptions[];
}

const MOST_BLOCKS = 4;
const FEW_ROWS = 20;

const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');
const isTable = ({ rows, left, right }: Block): boolean => rows.length > 1 && right > left;

/** The blocks that are not titles. */
function contentsOf(grid: Grid): Block[] {
  return blocksOf(grid).filter(({ rows }) =>
    rows.some(({ line }) => !grid.trimmed.skipped.has(line)),
  );
}

/** The matrices come first. */
function pointingAt(blocks: Block[]): ImportOptions[] {
  const tables = blocks.filter(isTable);
  const matrices = tables.map(matrixIn);
  return [
    ...matrices.filter((matrix) => matrix !== null),
    ...tables.filter((_, place) => !matrices[place]),
  ]
    .slice(0, MOST_BLOCKS)
    .map((range) => ({ range: rangeName(range) }));
}

/** The ranges to offer when the likeliest reading is refused. */
export function waysOut({ grid }: Plan): ImportOptions[] {
  const blocks = blocksOf(grid).filter(isTable);
  if (blocks.length !== 1) return pointingAt(blocks);
  // In a lone block, a word among the numbers is more likely a mistake than the end of the table.
  const inner = matrixIn(blocks[0]);
  return [{ range: rangeName(inner?.hadMargins || inner?.endsAtHeader ? inner : blocks[0]) }];
}

/** Whether the reading passes over another block, or takes it in as more of the first. */
function isApart(plan: Plan, main: Block, other: Block): boolean {
  if (other.bottom < main.top) return false;
  const { header, columns } = plan.grid;
  if (other.top <= main.bottom)
    return plan.format === 'edge-list'
      ? isTable(other)
      : header !== null && other.left > main.right;
  const [first] = columns;
  if (
    plan.format === 'matrix' &&
    first.repeats > 0 &&
    (first === plan.labels || first.type === 'text')
  )
    return true;
  const isHeadedAgain =
    isText(other.rows[0].cells[main.right] ?? '') &&
    looksNumeric(main.rows[1].cells[main.right] ?? '');
  // Lists that were joined repeat a header that names their parts.
  if (plan.format === 'edge-list' && isHeadedAgain && !isVouchedFor(plan)) return true;
  const isFull = main.rows.every((row) => cellsIn(main, row)[main.right - main.left]);
  const isAsWide = [main.left, main.right].every((end) =>
    other.rows.some(({ cells }) => cells[end]),
  );
  return isFull && !(isAsWide && other.left >= main.left && other.right <= main.right);
}

/** Other tables on the sheet, or supplies and demands around this one. */
export function doubtOfBlocks(plan: Plan): Doubt | null {
  const blocks = contentsOf(plan.grid);
  const main = blocks.find(isTable);
  if (!main) return null;
  const apart = blocks.filter((other) => other !== main && isApart(plan, main, other));
  const names = (ranges: CellRange[]): string =>
    listed(ranges.slice(0, MOST_BLOCKS).map(rangeName));
  if (apart.length > 0)
    return {
      reason: `It has cells in ${names(apart)}, apart from those in ${names([main])}.`,
      ways: pointingAt(blocks),
    };
  const inner = plan.format === 'matrix' ? matrixIn(main) : null;
  if (!inner?.hadMargins) return null;
  return {
    reason: 'Its last row or column looks like supplies or demands, which are no weights.',
    ways: [{ range: rangeName(inner) }],
  };
}

/** A header that names the parts of an edge accounts for the other columns too. */
function isVouchedFor({ grid: { named }, sides }: EdgeListPlan): boolean {
  return (
    named.weight !== undefined ||
    (named.offline !== undefined && named.online !== undefined) ||
    sides.every(({ hint }) => hint === 'side')
  );
}

/** Half of the cells are left out, or some that hold the same names as a side. */
export function doubtOfUnused(plan: Plan): Doubt | null {
  if (plan.format === 'edge-list' && isVouchedFor(plan)) return null;
  const { columns, trimmed } = plan.grid;
  const count = (lists: string[][]): number => sum(lists.map((cells) => filled(cells).length));
  const unused = unusedColumns(plan)
    .filter((column) => !isBookkeeping(column) && column.hint !== 'remark')
    .map(({ cells }) => cells);
  const titles = trimmed.top
    .filter(({ line }) => trimmed.skipped.has(line))
    .map(({ cells }) => filled(cells).slice(1));
  const names = new Set(plan.format === 'edge-list' ? plan.sides[1].cells.filter(isText) : []);
  const alike = [...unused, ...titles].filter((cells) => {
    const known = cells.filter((cell) => names.has(cell)).length;
    return known > 0 && 3 * known >= filled(cells).length;
  });
  if (alike.length === 0 && 2 * count(unused) <= count(columns.map(({ cells }) => cells)))
    return null;
  const left = count([...new Set([...unused, ...alike])]);
  return {
    reason: `Its likeliest reading leaves ${grouped(left)} or more of its cells unused.`,
    ways: [...asAdjacencyList(trimmed.top), { format: 'matrix' }],
  };
}

/** Rows of whole numbers that differ in length, and pass for a matrix only under a header that is one short. */
export function doubtOfRagged({
  grid: { header, lacksCorner, body, trimmed },
}: Plan): Doubt | null {
  const names = header?.cells.slice(1) ?? [];
  const isHeader = names.every(isText) || isRising(names.map(Number));
  const isEven = body.every(({ cells }) => cells.length === names.length + 1);
  const ways = lacksCorner && !(isHeader && isEven) ? asAdjacencyList(trimmed.top) : [];
  return ways.length > 0 ? { reason: 'Its rows differ in length.', ways } : null;
}

/** Two or three columns of whole numbers are an edge list by custom, and a matrix as well. */
export function isBareAndNarrow({ header, countLine, columns, table, trimmed }: Grid): boolean {
  return (
    !header &&
    !countLine &&
    !table.isMatrix &&
    !trimmed.isTicked &&
    columns.length <= 3 &&
    columns.every(({ words, hasFractions }) => words === 0 && !hasFractions)
  );
}

export function customaryColumns({ columns }: Grid): Columns {
  return { offline: 0, online: 1, weight: columns.length > 2 ? 2 : null };
}

/** Readings that are worth naming, though this one is taken. `shared` is a label that is on both of its sides. */
export function otherWays(plan: Plan, shared: string | undefined): ImportOptions[] {
  const { grid } = plan;
  const ways: ImportOptions[] = [];
  if (isBareAndNarrow(grid) && grid.body.length <= FEW_ROWS)
    ways.push(
      { format: 'matrix', header: false, labels: null },
      { format: 'edge-list', header: false, columns: customaryColumns(grid) },
    );
  if (plan.format === 'edge-list' && shared !== undefined) {
    const [{ heading, hint }] = plan.sides;
    // Users and items are often both numbered from 1.
    const areTwoKinds =
      !isText(shared) && hint === 'side' && !/^(source|from|node|vertex)/i.test(heading ?? '');
    if (heading !== 'offline' && !areTwoKinds)
      ways.push({ ...optionsOf(plan), format: 'undirected' });
  }
  if (!grid.header && !grid.countLine) ways.push(...asAdjacencyList(grid.trimmed.top));
  if (plan.format === 'matrix' && !plan.labels) {
    const blocks = contentsOf(grid).filter(isTable);
    if (blocks.length > 1) ways.push(...pointingAt(blocks));
  }
  return ways;
}
