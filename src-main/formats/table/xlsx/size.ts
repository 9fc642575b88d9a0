import type { ImportOptions } from '../../../../shared/sessions/import.ts';
import { LIMITS } from '../../../../shared/basics/limits.ts';
import { grouped } from '../../../../shared/run/words.ts';

/** An edge to a row, and a header. */
const MAX_ROWS = LIMITS.edges + 1;
/** With this many numbers to a row, a sheet is taken for a matrix. */
const MATRIX_WIDTH = 200;
/** The rows and the columns of a matrix that may hold labels and totals, not weights. */
const MARGINS = 3;
const CELL_BYTES = '<c><v>1</v></c>'.length;
/** No sheet that is smaller can pass a limit. */
const SMALL_BYTES = LIMITS.edges * CELL_BYTES;

const VALUE = /<(?:\w+:)?[vt](?: [^<>]*)?>[^<]/g;
const ROW_END = /<\/(?:\w+:)?row>/g;
const POSITIVE_NUMBER = /<(?:\w+:)?c(?: [rs]="\w+"| t="n"){0,3}><(?:\w+:)?v>(?:0\.0*)?[1-9]/g;

/** How often the patterns occur one after another, counted up to just past `limit`. */
function occurrences(xml: string, patterns: RegExp[], limit: number): number {
  let at = 0;
  for (let count = 0; count <= limit; count++) {
    for (const pattern of patterns) {
      pattern.lastIndex = at;
      if (!pattern.test(xml)) return count;
      at = pattern.lastIndex;
    }
  }
  return limit + 1;
}

/**
 * What a sheet has too much of, or null. Parsing would take seconds to find out, so this only counts.
 * The dimension that a sheet declares is no use, since it takes in cells that are merely formatted.
 */
export function excessOf(part: Buffer, options: ImportOptions): string | null {
  if (part.length < SMALL_BYTES) return null;
  const xml = part.toString('latin1');
  const rows = occurrences(xml, [VALUE, ROW_END], MAX_ROWS);
  if (rows > MAX_ROWS) return `${grouped(MAX_ROWS)} rows`;
  const { columns, format, range, weight } = options;
  if (columns || range || weight || format === 'edge-list' || rows <= MARGINS) return null;
  const fullest = (LIMITS.edges / (rows - MARGINS) + MARGINS) * rows;
  const limit = Math.ceil(Math.max(fullest, MATRIX_WIDTH * rows));
  const isTooFull =
    limit < xml.length / CELL_BYTES && occurrences(xml, [POSITIVE_NUMBER], limit) > limit;
  return isTooFull ? `${grouped(LIMITS.edges)} edges` : null;
}
