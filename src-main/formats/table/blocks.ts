// The parts of a sheet that empty rows and columns set apart.
import { greatest, range } from '../../../shared/basics/arrays.ts';
import type { CellRange } from '../../../shared/sessions/cell-range.ts';
import type { Grid } from './candidates.ts';
import { isText } from './profile.ts';
import { filledWidth, type Row } from './rows.ts';

export interface Block extends CellRange {
  /** Whole rows, of which only the cells from `left` to `right` are the block's. */
  rows: Row[];
}

export const cellsIn = ({ left, right }: CellRange, { cells }: Row): string[] =>
  cells.slice(left, right + 1);

function runsOf<Item>(
  items: Item[],
  isNext: (before: Item, item: Item, run: Item[]) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && isNext(run[run.length - 1], item, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** The runs of columns that have something in them. */
function sideBySide(block: Block): Block[] {
  const { rows, left, right } = block;
  const filled = range(right - left + 1)
    .map((place) => left + place)
    .filter((column) => rows.some(({ cells }) => cells[column]));
  return runsOf(filled, (before, column) => column === before + 1).map((run) => ({
    ...block,
    left: run[0],
    right: run[run.length - 1],
  }));
}

function stacked(block: Block, isSheet: boolean): Block[] {
  // In a text, a quoted cell can take several lines.
  const linesOf = ({ cells }: Row): number => (isSheet ? 1 : cells.join('').split('\n').length);
  const filled = block.rows.filter((row) => cellsIn(block, row).some(Boolean));
  // A header can stand apart from its table.
  const isHeader = (run: Row[]): boolean =>
    run.length === 1 && cellsIn(block, run[0]).filter(isText).length > 1;
  return runsOf(
    filled,
    (before, { line }, run) => line <= before.line + linesOf(before) || isHeader(run),
  ).map((rows) => ({ ...block, rows, top: rows[0].line, bottom: rows[rows.length - 1].line }));
}

/** Those among the table's first rows, in the order of reading. */
export function blocksOf({ table, trimmed: { top, isWhole, headEnd } }: Grid): Block[] {
  const all = {
    rows: top,
    top: 1,
    left: 0,
    bottom: headEnd,
    right: greatest(top.map(filledWidth)) - 1,
  };
  const cut = (block: Block): Block[] =>
    stacked(block, table.sheet !== undefined).flatMap(sideBySide);
  return cut(all)
    .flatMap(cut)
    .map((block) =>
      !isWhole && block.bottom === headEnd ? { ...block, bottom: Infinity } : block,
    );
}
