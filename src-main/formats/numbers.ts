import type { DecimalMark } from '../../shared/sessions/import.ts';
import { quoted } from '../../shared/run/words.ts';
import { refuse, weightFault } from './builder.ts';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  point: /^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  comma: /^[+-]?((\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

const INFINITE = /^\+?inf(inity)?$/i;
const MISSING = /^(n\/?a|<na>|[+-]?nan|[-−]inf(inity)?|[-−]∞|[-−–—])$/i;
const TRUTH = /^(true|false)$/i;
const UNIT = String.raw`[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF`;
const WITH_UNIT = new RegExp(
  String.raw`^([-−+]?)(?:(${UNIT})\s*([-−\d.,].*)|([\d.,].*?)\s*(${UNIT}|%))$`,
  'u',
);
/** After this many cells that show their decimal mark, or this many in all, the rest are not looked at. */
const ENOUGH = { shown: 1000, cells: 2_000_000 };

export const isMissing = (cell: string): boolean => MISSING.test(cell);
export const isTruth = (cell: string): boolean => TRUTH.test(cell);

/** "$5" is 5 in dollars, and "50 %" is 50 in per cent. Accountants write −$5 as ($5). */
export function splitUnit(cell: string): { amount: string; unit: string } {
  const match = WITH_UNIT.exec(cell.replace(/^\((.*)\)$/, '-$1'));
  if (!match) return { amount: cell, unit: '' };
  const [, sign, before, first, second, after] = match;
  return { amount: sign + (first ?? second), unit: before ?? after };
}

/** Without typographic minus signs, and without spaces or apostrophes between thousands. */
function tidy(cell: string): string {
  return cell.replace('−', '-').replace(/(?<=\d)[ \u00a0\u202f'’](?=\d{3}(?!\d))/g, '');
}

/** The decimal marks under which the cell is a number. */
function marksFitting(cell: string): DecimalMark[] {
  const text = tidy(cell);
  return (['point', 'comma'] as const).filter((mark) => WRITTEN_WITH[mark].test(text));
}

/** Whether the cell was meant as a number, usable or not. */
export function looksNumeric(cell: string): boolean {
  return !Number.isNaN(roughValue(cell)) || INFINITE.test(cell) || isMissing(cell);
}

/** A cell's size under either decimal mark, for judging a column. NaN if it is no number. */
export function roughValue(cell: string): number {
  if (PLAIN.test(cell)) return Number(cell);
  if (isTruth(cell)) return Number(cell.toLowerCase() === 'true');
  const { amount, unit } = splitUnit(cell);
  const [mark] = marksFitting(amount);
  return mark ? toNumber(amount, 0, mark) / (unit === '%' ? 100 : 1) : NaN;
}

/** The decimal marks that these cells show beyond doubt. */
function marksShown(cells: Iterable<string>): DecimalMark[] {
  const seen = new Set<DecimalMark>();
  let [looked, shown] = [0, 0];
  for (const cell of cells) {
    if (++looked > ENOUGH.cells || shown > ENOUGH.shown) break;
    if (!cell.includes(',') && !cell.includes('.')) continue;
    const marks = marksFitting(splitUnit(cell).amount);
    if (marks.length === 1) {
      seen.add(marks[0]);
      shown++;
    }
  }
  return [...seen];
}

/** The one decimal mark that these cells show, if there is one. */
export function evidentMark(cells: Iterable<string>): DecimalMark | undefined {
  const shown = marksShown(cells);
  return shown.length === 1 ? shown[0] : undefined;
}

/** Semicolons between cells are the habit of places that write 1.200,5. */
export function markAmongSemicolons(
  cells: Iterable<string>,
  notices: string[],
): DecimalMark | undefined {
  let hasComma = false;
  let doubtful: string | undefined;
  function* watched(): Generator<string> {
    for (const cell of cells) {
      hasComma ||= cell.includes(',');
      if (!doubtful && cell.includes('.') && marksFitting(splitUnit(cell).amount).length === 2)
        doubtful = cell;
      yield cell;
    }
  }
  const shown = marksShown(watched());
  if (shown.length === 1) return shown[0];
  if (shown.length === 0 && hasComma) return 'comma';
  if (doubtful) {
    notices.push(
      `Read the point in ${quoted(doubtful)} as a decimal point. If it marks thousands, choose the decimal comma (--decimal comma).`,
    );
  }
  return undefined;
}

function toNumber(cell: string, line: number, mark: DecimalMark | undefined): number {
  if (mark !== 'comma' && PLAIN.test(cell)) return Number(cell);
  const marks = marksFitting(cell);
  if (marks.length === 0) return NaN;
  if (mark && !marks.includes(mark))
    throw refuse(line, `${quoted(cell)} is not written with a decimal ${mark}.`);
  if (marks.length === 2 && !mark && cell.includes(',')) {
    throw refuse(
      line,
      `the comma in ${quoted(cell)} could mark decimals or thousands. Write it another way, or choose the decimal mark on import (--decimal point or comma).`,
    );
  }
  const text = tidy(cell);
  const usesComma = (marks.length === 2 ? mark : marks[0]) === 'comma';
  return Number(usesComma ? text.replaceAll('.', '').replace(',', '.') : text.replaceAll(',', ''));
}

/** A cell's weight: null if it is empty, and NaN if it says that there is none. */
export function readWeight(cell: string, line: number, mark?: DecimalMark): number | null {
  if (cell === '') return null;
  const weight = toNumber(cell, line, mark);
  if (Number.isNaN(weight) && isMissing(cell)) return NaN;
  if (Number.isNaN(weight) && isTruth(cell)) return roughValue(cell);
  const fault = weightFault(weight, cell);
  if (fault) throw refuse(line, fault);
  return weight;
}
