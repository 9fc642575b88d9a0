import type { Delimiter } from '../../../../shared/sessions/import.ts';
import { looksNumeric } from '../../numbers.ts';
import { namesBothSides } from '../headers.ts';
import { countOf, type Evidence } from './evidence.ts';

/** The first lines of a text, cut at one delimiter. */
export interface Dialect {
  name: Delimiter;
  lines: string[];
  /** The lines that it cuts at all. */
  split: string[][];
  cutsLastLine: boolean;
  /** Their commonest number of cells, and those that have it. */
  width: number;
  rows: string[][];
}

const MOST_TITLE_LINES = 3;

/** Whether, in most rows, a cell that is no number matches the pattern. */
function leaves({ rows }: Dialect, pattern: RegExp): boolean {
  const matches = (cells: string[]): boolean =>
    cells.some((cell) => pattern.test(cell) && !looksNumeric(cell));
  return countOf(rows, matches) > rows.length / 2;
}

/** Every line has a comma and a semicolon, and a semicolon alone would not explain them. */
function isTrulyMixed({ lines }: Dialect): boolean {
  const needsBoth = (line: string): boolean => {
    const cells = line.split(';');
    return (
      cells.length > 1 &&
      cells.some(
        (cell) => /,\s*-?[\d.]+$/.test(cell) && (cells.length === 2 || !looksNumeric(cell.trim())),
      )
    );
  };
  return (
    countOf(lines, needsBoth) >= Math.max(1, lines.length - 1) &&
    !lines.some((line) => line.includes('"'))
  );
}

export function isPlausible(dialect: Dialect): boolean {
  const { name, lines, split } = dialect;
  const isUnderTitle = split.length >= lines.length - MOST_TITLE_LINES && dialect.cutsLastLine;
  const cutsEnough = split.length > 0 && (split.length >= lines.length / 2 || isUnderTitle);
  return cutsEnough && (name !== 'mixed' || isTrulyMixed(dialect));
}

export const DIALECT_EVIDENCE: Evidence<Dialect>[] = [
  ['the rows differ in length', -12, ({ rows, lines }) => 1 - rows.length / lines.length],
  [
    'it makes a header that names both sides',
    12,
    ({ name, split: [first] }) =>
      name !== 'spaces' && namesBothSides(first) && first.every((cell) => !/[\t;,|]/.test(cell)),
  ],
  ['tabs or "::" are left inside cells', -12, (dialect) => leaves(dialect, /\t|::/)],
  [
    'a number is left stuck to another delimiter',
    -8,
    (dialect) => dialect.name !== 'tab' && leaves(dialect, /[,;|]\s*-?[\d.]+$/),
  ],
  [
    'semicolons or bars are left inside cells',
    -2,
    (dialect) => dialect.name !== 'tab' && leaves(dialect, /[;|]/),
  ],
  [
    'semicolons are left inside one of just two cells',
    -6,
    (dialect) => dialect.name === 'comma' && dialect.width === 2 && leaves(dialect, /;/),
  ],
  [
    'spaces cut lines that have a delimiter of their own',
    -12,
    (dialect) => dialect.name === 'spaces' && leaves(dialect, /[,;|]/),
  ],
  [
    'spaces cut lines that have tabs',
    -12,
    ({ name, lines }) =>
      name === 'spaces' && countOf(lines, (line) => line.trim().includes('\t')) >= lines.length / 2,
  ],
  [
    'commas cut the decimals of numbers between spaces',
    -12,
    ({ name, lines }) =>
      name === 'comma' &&
      lines.every((line) => {
        const words = line.trim().split(/\s+/);
        return words.length > 2 && words.every((word) => !word.includes(',') || looksNumeric(word));
      }),
  ],
  [
    'bars are left inside the last of two cells',
    -6,
    (dialect) => dialect.name === 'comma' && dialect.width === 2 && leaves(dialect, /\|/),
  ],
  ['two delimiters at once are rare', -4, ({ name }) => name === 'mixed'],
];
