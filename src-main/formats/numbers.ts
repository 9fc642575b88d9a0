import type { DecimalMark } from '../../shared/import.ts';
import { quoted } from '../../shared/words.ts';
import { refuse, weightFault } from './builder.ts';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  point: /^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  comma: /^[+-]?((\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

const NOT_FINITE = /^[+-]?(nan|inf(inity)?)$/i;
const WITH_UNIT = /^[$€£¥] ?\d[\d.,]*$|^\d[\d.,]* ?[%$€£]$/;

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
  return (
    PLAIN.test(cell) ||
    marksFitting(cell).length > 0 ||
    NOT_FINITE.test(cell) ||
    WITH_UNIT.test(cell)
  );
}

/** The decimal marks that these cells show beyond doubt. */
function marksShown(cells: Iterable<string>): DecimalMark[] {
  const seen = new Set<DecimalMark>();
  for (const cell of cells) {
    if (!cell.includes(',') && (seen.has('point') || !cell.includes('.'))) continue;
    const marks = marksFitting(cell);
    if (marks.length === 1) seen.add(marks[0]);
  }
  return [...seen];
}

/** The one decimal mark that these cells show, if there is one. */
export function evidentMark(cells: Iterable<string>): DecimalMark | undefined {
  const shown = marksShown(cells);
  return shown.length === 1 ? shown[0] : undefined;
}

/** Semicolons between cells are the habit of places that write 1.200,5. */
export function markAmongSemicolons(cells: string[], notices: string[]): DecimalMark | undefined {
  const shown = marksShown(cells);
  if (shown.length === 1) return shown[0];
  if (shown.length === 0 && cells.some((cell) => cell.includes(','))) return 'comma';
  const doubtful = cells.find((cell) => cell.includes('.') && marksFitting(cell).length === 2);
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

/** A cell's weight, or null if it is empty. */
export function readWeight(cell: string, line: number, mark?: DecimalMark): number | null {
  if (cell === '') return null;
  const weight = toNumber(cell, line, mark);
  const fault = weightFault(weight, cell);
  if (fault) throw refuse(line, fault);
  return weight;
}
