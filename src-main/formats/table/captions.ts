import { range } from '../../../shared/basics/arrays.ts';
import { looksNumeric } from '../numbers.ts';
import { namesBothSides } from './headers.ts';
import { isDistinct } from './profile.ts';
import { filledWidth, type Row } from './rows.ts';
import { isTick } from './ticks.ts';

const LOOKED_AT = 6;

const isValue = (cell = ''): boolean => looksNumeric(cell) || isTick(cell);

/**
 * The one header that two rows make, if they are a caption over names, and how many rows it takes.
 * Names that come again under different captions are joined to them.
 */
export function captionedHeader(
  rows: Row[],
  width: number,
): { header: Row; height: number } | null {
  const [upper, lower, ...below] = rows.slice(0, LOOKED_AT);
  if (below.length === 0 || filledWidth(lower) !== width || namesBothSides(upper.cells))
    return null;
  const captions = range(width).map((column) => upper.cells[column] ?? '');
  const [spanning, names] = [captions.slice(1), lower.cells.slice(1)];
  const areValues = (cells: string[]): boolean =>
    cells.some(looksNumeric) || cells.filter(Boolean).every(isTick);
  const signs = [
    spanning.includes('') || !isDistinct(spanning),
    lower.cells[0] === '',
    !areValues(names),
  ];
  const isHeader =
    signs.filter(Boolean).length > 1 &&
    spanning.some((cell) => cell !== '') &&
    // Numbers make a caption only over words, and names only under one.
    !(areValues(spanning) && (areValues(names) || captions[0] !== '')) &&
    below.some(({ cells }) => isValue(cells[width - 1]));
  if (!isHeader) return null;

  const areEnough = isDistinct(names.filter((name) => name !== ''));
  let caption = '';
  const cells = lower.cells.slice(0, width).map((name, column) => {
    if (column === 0) return name;
    caption = captions[column] || caption;
    return areEnough || name === '' ? name || captions[column] : `${caption} ${name}`.trim();
  });
  // pandas gives the name of the rows a line of its own.
  const namesRows = filledWidth(below[0]) === 1 && lower.cells[0] !== '' && !isDistinct(spanning);
  return { header: { line: lower.line, cells }, height: namesRows ? 3 : 2 };
}
