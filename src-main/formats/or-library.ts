import type { Reading } from '../../shared/sessions/import.ts';
import { grouped } from '../../shared/run/words.ts';
import { type InstanceBuilder, refuse } from './builder.ts';
import { dataLines, Words, wordsOf } from './lines.ts';
import { readWeight } from './numbers.ts';

const SIZE_LINE = /^(\d+)(?:[\s,;]+(\d+))?[\s,;]*$/;
const SAMPLE_WORDS = 200;

interface Size {
  line: number;
  rows: number;
  columns: number;
  /** How many numbers the size line has. */
  width: number;
}

function readSize(text: string): Size | null {
  const first = dataLines(text, '#').next().value;
  const match = SIZE_LINE.exec(first?.content ?? '');
  if (!first || !match) return null;
  const [, rows, columns] = match as (string | undefined)[];
  return {
    line: first.line,
    rows: Number(rows),
    columns: Number(columns ?? rows),
    width: columns ? 2 : 1,
  };
}

/** The values after the size line, if there are as many as it promises. */
function valuesOf(text: string, { rows, columns, width }: Size): Words | null {
  // A comma may be a decimal mark, so it parts values only if nothing else fits.
  const separators = ['', ';', ',;'].find(
    (marks) =>
      (marks === '' || text.includes(marks[0])) &&
      new Words(text, '#', marks).count() === width + rows * columns,
  );
  if (separators === undefined) return null;
  const words = new Words(text, '#', separators);
  for (let skipped = 0; skipped < width; skipped++) words.next();
  return words;
}

/** Pairs all the way down are an edge list, whatever the first pair multiplies to. */
function isAllPairs(text: string): boolean {
  for (const { content } of dataLines(text, '#'))
    if (wordsOf(content.replace(/[,;]/g, ' ').trim()).length > 2) return false;
  return true;
}

export function isOrLibrary(text: string): boolean {
  const size = readSize(text);
  if (!size || size.rows * size.columns === 0) return false;
  const words = valuesOf(text, size);
  if (!words || (size.width === 2 && isAllPairs(text))) return false;
  const sample = Array.from({ length: Math.min(SAMPLE_WORDS, size.rows * size.columns) }, () =>
    words.next(),
  );
  // A few words are bad weights, and are refused with their line. Many words mean a table with labels.
  return (
    sample.filter((word) => !/^([+-]?[\d.,]|na$|nan$|-inf|-$)/i.test(word)).length <
    sample.length / 4
  );
}

/** A size line, `n` or `rows columns`, and then the rows, which may be wrapped. */
export function readOrLibrary(text: string, builder: InstanceBuilder): Reading {
  const size = readSize(text);
  if (!size) {
    const line = dataLines(text, '#').next().value?.line ?? 1;
    throw refuse(line, 'the matrix must begin with its size: one number, or its rows and columns.');
  }
  const { line, rows, columns, width } = size;
  const shape = `${grouped(rows)} × ${grouped(columns)}`;
  const words = valuesOf(text, size);
  if (!words) {
    const count = Math.max(0, new Words(text, '#').count() - width);
    throw refuse(line, `the size line promises ${shape} values, but ${grouped(count)} follow.`);
  }
  builder.rows.addNumbered(rows);
  builder.columns.addNumbered(columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const word = words.next();
      builder.addEdge(row, column, word === '0' ? 0 : readWeight(word, words.line));
    }
  }
  builder.notices.push(
    `Read line ${line} as the size of a ${shape} matrix, and its values as weights: the lab looks for the largest total.`,
  );
  return { format: 'or-library', sides: { offline: 'rows', online: 'columns' } };
}
