import { range } from '../../../shared/basics/arrays.ts';
import { looksNumeric } from '../numbers.ts';
import { namesBothSides } from './headers.ts';
import { isDistinct, isRising } from './profile.ts';
import { filledWidth, marginOf, type Row } from './rows.ts';
import { isTick } from './ticks.ts';

const LOOKED_AT = 20;

const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');
const areValues = (cells: string[]): boolean =>
  cells.some(looksNumeric) || filled(cells).every(isTick);

/** Both rows begin with the table's corner. */
function isCaptionOver(
  [upperCorner, ...captions]: string[],
  [corner, ...names]: string[],
): boolean {
  const first = captions.findIndex((cell) => cell !== '');
  const spans = captions.includes('', first) || !isDistinct(filled(captions));
  if (first < 0 || (areValues(captions) && upperCorner !== '')) return false;
  if (!areValues(names)) return spans || corner === '';
  return spans && corner === '' && !areValues(captions) && isRising(filled(names).map(Number));
}

/**
 * The one header that two rows make, if they are captions over names, and how many rows it takes.
 * Names that come again under different captions are joined to them.
 */
export function captionedHeader(
  rows: Row[],
  width: number,
): { header: Row; height: number } | null {
  const top = rows.slice(0, LOOKED_AT);
  const [upper, lower, ...below] = top;
  const isOverValues = below.some(
    ({ cells }) => looksNumeric(cells[width - 1] ?? '') || isTick(cells[width - 1] ?? ''),
  );
  if (!isOverValues || filledWidth(lower) !== width || namesBothSides(upper.cells)) return null;
  const corner = marginOf(top);
  const captions = range(width).map((column) => upper.cells[column] ?? '');
  if (!isCaptionOver(captions.slice(corner), lower.cells.slice(corner, width))) return null;

  const areEnough = isDistinct(filled(lower.cells.slice(corner + 1)));
  let caption = '';
  const cells = lower.cells.slice(0, width).map((name, column) => {
    if (column <= corner) return name;
    caption = captions[column] || caption;
    return areEnough || name === '' ? name || captions[column] : `${caption} ${name}`.trim();
  });
  // pandas gives the name of the rows a line of its own.
  const namesRows =
    filledWidth(below[0]) === corner + 1 &&
    lower.cells[corner] !== '' &&
    !isDistinct(captions.slice(corner + 1));
  return { header: { line: lower.line, cells }, height: namesRows ? 3 : 2 };
}
