import type { Reading } from '../../shared/sessions/import.ts';
import { grouped, quoted } from '../../shared/run/words.ts';
import { type InstanceBuilder, refuse, type Side } from './builder.ts';
import { dataLines, isWhole, Words, wordsOf } from './lines.ts';
import { readWeight } from './numbers.ts';

const BANNER = /^\s*%+\s*MatrixMarket\b(.*)/i;

interface Kind {
  isArray: boolean;
  isPattern: boolean;
  /** The factor by which an entry is mirrored, or 0 if it is not. */
  mirror: number;
}

export function isMatrixMarket(text: string): boolean {
  return BANNER.test(text);
}

function readKind(text: string): Kind {
  const words = (BANNER.exec(text)?.[1] ?? '').toLowerCase().split(/\s+/);
  const unknown = words.find(
    (word) =>
      !/^(|matrix|coordinate|array|real|double|(unsigned-)?integer|pattern|general|(skew-)?symmetric)$/.test(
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

/** Some collections leave the size line out, and an entry can look just like one. */
function readSize(text: string, kind: Kind): number[] | null {
  const lines = dataLines(text, '%');
  const first = lines.next().value;
  const size = wordsOf(first?.content ?? '');
  if (!first || size.length !== 3 || !size.every(isWhole)) return null;
  const [rows, columns, count] = size.map(Number);
  let following = 0;
  while (!lines.next().done) following++;
  if (count === following && count <= rows * columns) return [rows, columns];

  const entries = dataLines(text, '%');
  entries.next();
  for (const { content } of entries) {
    const cells = wordsOf(content);
    // If the entries are pairs, a line of three numbers must be the size line.
    if (kind.isPattern && cells.length === 2) break;
    if (!(Number(cells[0]) <= rows && Number(cells[1]) <= columns)) return null;
  }
  if (count === following) return [rows, columns];
  throw refuse(
    first.line,
    `the size line promises ${grouped(count)} entries, but ${grouped(following)} follow.`,
  );
}

function growTo(side: Side, count: number): void {
  while (side.labels.length < count) side.add(String(side.labels.length + 1));
}

function reach(rows: number, columns: number, { mirror }: Kind, builder: InstanceBuilder): void {
  growTo(builder.rows, mirror ? Math.max(rows, columns) : rows);
  growTo(builder.columns, mirror ? Math.max(rows, columns) : columns);
}

function addEntry(
  row: number,
  column: number,
  weight: number | null,
  { mirror }: Kind,
  builder: InstanceBuilder,
): void {
  builder.addEdge(row - 1, column - 1, weight);
  if (mirror && row !== column) builder.addEdge(column - 1, row - 1, weight && weight * mirror);
}

function readIndex(cell: string, what: string, size: number | undefined, line: number): number {
  const index = isWhole(cell) ? Number(cell) : 0;
  if (index >= 1 && index <= (size ?? Infinity)) return index;
  throw refuse(
    line,
    `the ${what} ${quoted(cell)} is not a number from 1 ${size === undefined ? 'up' : `to ${size}`}.`,
  );
}

function readCoordinates(text: string, kind: Kind, builder: InstanceBuilder): void {
  const size = readSize(text, kind);
  const lines = dataLines(text, '%');
  if (size) {
    lines.next();
    reach(size[0], size[1], kind, builder);
  } else builder.notices.push('It has no size line, so the size was taken from its entries.');
  for (const { line, content } of lines) {
    const cells = wordsOf(content);
    if (cells.length < (kind.isPattern ? 2 : 3) || cells.length > 3) {
      throw refuse(
        line,
        `an entry is a row, a column${kind.isPattern ? '' : ' and a value'}, not ${quoted(cells.join(' '))}.`,
      );
    }
    const row = readIndex(cells[0], 'row', size?.[0], line);
    const column = readIndex(cells[1], 'column', size?.[1], line);
    reach(row, column, kind, builder);
    addEntry(row, column, kind.isPattern ? 1 : readWeight(cells[2], line), kind, builder);
  }
}

/** Column by column; of a mirrored matrix, only the lower triangle. */
function readArray(text: string, kind: Kind, builder: InstanceBuilder): void {
  const first = dataLines(text, '%').next().value;
  const size = wordsOf(first?.content ?? '');
  if (!first || size.length !== 2 || !size.every(isWhole)) {
    throw refuse(first?.line ?? 1, 'an array must begin with its numbers of rows and columns.');
  }
  const words = new Words(text, '%');
  const [rows, columns] = [Number(words.next()), Number(words.next())];
  const { mirror } = kind;
  const promised = mirror === 0 ? rows * columns : (rows * (rows + mirror)) / 2;
  const following = new Words(text, '%').count() - size.length;
  if (following !== promised) {
    throw refuse(
      first.line,
      `the size line promises ${grouped(promised)} values, but ${grouped(following)} follow.`,
    );
  }
  reach(rows, columns, kind, builder);
  for (let column = 1; column <= (mirror ? rows : columns); column++) {
    const top = mirror === 0 ? 1 : mirror === 1 ? column : column + 1;
    for (let row = top; row <= rows; row++) {
      const word = words.next();
      addEntry(row, column, word === '0' ? 0 : readWeight(word, words.line), kind, builder);
    }
  }
}

export function readMatrixMarket(text: string, builder: InstanceBuilder): Reading {
  const kind = readKind(text);
  (kind.isArray ? readArray : readCoordinates)(text, kind, builder);
  if (kind.mirror)
    builder.notices.push('It stores half of a symmetric matrix, so its entries were mirrored.');
  return { format: 'matrix-market', sides: { offline: 'rows', online: 'columns' } };
}
