import { greatest } from '../../shared/arrays.ts';
import type { Reading } from '../../shared/import.ts';
import { grouped, quoted } from '../../shared/words.ts';
import { type InstanceBuilder, refuse } from './builder.ts';
import { readWeight } from './numbers.ts';
import { dataLines } from './percent-lines.ts';
import type { Row } from './table/rows.ts';

const BANNER = /^\s*%+\s*MatrixMarket\b(.*)/i;

interface Kind {
  isArray: boolean;
  isPattern: boolean;
  /** The factor by which an entry is mirrored, or 0 if it is not. */
  mirror: number;
}

interface Entry {
  row: number;
  column: number;
  weight: number | null;
}

interface Matrix {
  rows: number;
  columns: number;
  entries: Entry[];
}

export function isMatrixMarket(text: string): boolean {
  return BANNER.test(text);
}

function readKind(text: string): Kind {
  const words = (BANNER.exec(text)?.[1] ?? '').toLowerCase().split(/\s+/);
  const unknown = words.find(
    (word) =>
      !/^(|matrix|coordinate|array|real|double|integer|pattern|general|(skew-)?symmetric)$/.test(
        word,
      ),
  );
  if (unknown) throw refuse(1, `${quoted(unknown)} Matrix Market files cannot be read as weights.`);
  return {
    isArray: words.includes('array'),
    isPattern: words.includes('pattern'),
    mirror: words.includes('symmetric') ? 1 : words.includes('skew-symmetric') ? -1 : 0,
  };
}

const isWhole = (cell: string): boolean => /^\d+$/.test(cell);

/** Some collections leave the size line out, and an entry can look just like one. */
function readSize([first, ...rest]: Row[], kind: Kind): number[] | null {
  if (first?.cells.length !== 3 || !first.cells.every(isWhole)) return null;
  const [rows, columns, count] = first.cells.map(Number);
  if (count === rest.length && count <= rows * columns) return [rows, columns];
  const holdsTheRest = rest.every(
    ({ cells }) => Number(cells[0]) <= rows && Number(cells[1]) <= columns,
  );
  if (!holdsTheRest && !(kind.isPattern && rest[0].cells.length === 2)) return null;
  if (count === rest.length) return [rows, columns];
  throw refuse(
    first.line,
    `the size line promises ${grouped(count)} entries, but ${grouped(rest.length)} follow.`,
  );
}

function readCoordinates(lines: Row[], kind: Kind, notices: string[]): Matrix {
  const size = readSize(lines, kind);
  if (!size) notices.push('It has no size line, so the size was taken from its entries.');
  const entries = lines.slice(size ? 1 : 0).map(({ line, cells }): Entry => {
    if (cells.length < (kind.isPattern ? 2 : 3) || cells.length > 3) {
      throw refuse(
        line,
        `an entry is a row, a column${kind.isPattern ? '' : ' and a value'}, not ${quoted(cells.join(' '))}.`,
      );
    }
    const [row, column] = ['row', 'column'].map((what, axis) => {
      const index = isWhole(cells[axis]) ? Number(cells[axis]) : 0;
      if (index >= 1 && index <= (size?.[axis] ?? Infinity)) return index;
      throw refuse(
        line,
        `the ${what} ${quoted(cells[axis])} is not a number from 1 ${size ? `to ${size[axis]}` : 'up'}.`,
      );
    });
    return { row, column, weight: kind.isPattern ? 1 : readWeight(cells[2], line) };
  });
  return {
    rows: size?.[0] ?? greatest(entries.map(({ row }) => row)),
    columns: size?.[1] ?? greatest(entries.map(({ column }) => column)),
    entries,
  };
}

/** Column by column; of a mirrored matrix, only the lower triangle. */
function readArray([first, ...rest]: Row[], { mirror }: Kind): Matrix {
  if (first?.cells.length !== 2 || !first.cells.every(isWhole)) {
    throw refuse(first?.line ?? 1, 'an array must begin with its numbers of rows and columns.');
  }
  const [rows, columns] = first.cells.map(Number);
  const weights = rest.flatMap(({ line, cells }) => cells.map((cell) => readWeight(cell, line)));
  const promised = mirror === 0 ? rows * columns : (rows * (rows + mirror)) / 2;
  if (weights.length !== promised) {
    throw refuse(
      first.line,
      `the size line promises ${grouped(promised)} values, but ${grouped(weights.length)} follow.`,
    );
  }
  const entries: Entry[] = [];
  for (let column = 1; entries.length < weights.length; column++) {
    const top = mirror === 0 ? 1 : mirror === 1 ? column : column + 1;
    for (let row = top; row <= rows; row++)
      entries.push({ row, column, weight: weights[entries.length] });
  }
  return { rows, columns, entries };
}

export function readMatrixMarket(text: string, builder: InstanceBuilder): Reading {
  const kind = readKind(text);
  const lines = dataLines(text);
  const { rows, columns, entries } = kind.isArray
    ? readArray(lines, kind)
    : readCoordinates(lines, kind, builder.notices);
  builder.rows.addNumbered(kind.mirror ? Math.max(rows, columns) : rows);
  builder.columns.addNumbered(kind.mirror ? Math.max(rows, columns) : columns);
  for (const { row, column, weight } of entries) {
    builder.addEdge(row - 1, column - 1, weight);
    if (kind.mirror && row !== column)
      builder.addEdge(column - 1, row - 1, weight && weight * kind.mirror);
  }
  if (kind.mirror)
    builder.notices.push('It stores half of a symmetric matrix, so its entries were mirrored.');
  return { format: 'matrix-market', sides: { offline: 'rows', online: 'columns' } };
}
