import Papa from 'papaparse';
import { type Delimiter, DELIMITERS, type ImportOptions } from '../../../shared/sessions/import.ts';
import { parseRange } from '../../../shared/sessions/cell-range.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { plural } from '../../../shared/run/words.ts';
import { tooMany } from '../builder.ts';
import { DIALECT_EVIDENCE, isPlausible } from './evidence/dialect.ts';
import { scoreOf, weigh } from './evidence/evidence.ts';
import { COMMENT, commonest, type Row, SAMPLE_ROWS, type Table } from './rows.ts';

const SPACES = ' ';
const MIXED = ',;';
const SEPARATORS: Record<Delimiter, string> = {
  comma: ',',
  tab: '\t',
  semicolon: ';',
  bar: '|',
  spaces: SPACES,
  colons: '::',
  mixed: MIXED,
};
const QUOTE = '"'.charCodeAt(0);
const SAMPLE_LENGTH = 300_000;
/** Quoted text is parsed this much at a time, so that a long file is never all in cells at once. */
const CHUNK_LENGTH = 100_000;
/** No line with more cells than this can be within the limits. */
const MOST_CELLS = 2 * LIMITS.verticesPerSide;
/** A delimiter that scores this much less than the best is not tried. */
const OUT_OF_THE_RUNNING = 7;

/** Odd quoting that was met, by line. Rows can be gone through many times, so these are sets. */
interface Oddities {
  strays: Set<number>;
  swollen: Set<number>;
}

function splitAtSpaces(line: string): string[] {
  if (!line.includes('"')) return line.trim().split(/[^\S\u00a0\u202f]+/, MOST_CELLS);
  const cells = line.match(/"(?:[^"]|"")*"(?!\S)|[\S\u00a0\u202f]+/g) ?? [];
  return cells.map((cell) =>
    /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell,
  );
}

/** Cutting by hand is about twice as fast as `split` on short lines. */
function splitPlain(line: string, separator: string): string[] {
  if (separator === SPACES) return splitAtSpaces(line).map((cell) => cell.trim());
  if (separator === MIXED) return line.split(/[,;]/, MOST_CELLS).map((cell) => cell.trim());
  const cells: string[] = [];
  for (let start = 0, cut = 0; cut >= 0; start = cut + separator.length) {
    cut = line.indexOf(separator, start);
    if (cells.push(line.slice(start, cut < 0 ? undefined : cut).trim()) > MOST_CELLS)
      throw tooMany('vertices on one side', LIMITS.verticesPerSide);
  }
  return cells;
}

const canQuote = (separator: string): boolean => separator !== SPACES && separator !== MIXED;

/** Papa Parse knows a quoted cell only if no space comes before the quote. */
function parseQuoted(text: string, delimiter: string): Papa.ParseResult<string[]> {
  const tight = !text.includes(' "')
    ? text
    : text.replace(/(^|[\t;,|]) +(?="[^"\n\t;,| ][^"\n]*" *($|[\t;,|]))/gm, '$1');
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
}

/** One line on its own, so that a quote that is never closed cannot swallow the lines below. */
function splitLine(line: string, separator: string): { cells: string[]; hasStrayQuote: boolean } {
  if (!canQuote(separator) || !line.includes('"'))
    return { cells: splitPlain(line, separator), hasStrayQuote: false };
  const { data, errors } = parseQuoted(line, separator);
  const cells =
    errors.length === 0
      ? data[0]
      : splitPlain(line, separator).map((cell) => cell.replace(/^"|"$/g, ''));
  return { cells: cells.map((cell) => cell.trim()), hasStrayQuote: errors.length > 0 };
}

/** Whole lines, ending outside any quoted cell unless a stray quote makes that hopeless. */
function* chunksOf(text: string): Generator<string> {
  const endOfLine = (from: number): number => (text.indexOf('\n', from) + 1 || text.length + 1) - 1;
  const quotesIn = (from: number, to: number): number => {
    let count = 0;
    for (let at = from; at < to; at++) if (text.charCodeAt(at) === QUOTE) count++;
    return count;
  };
  for (let from = 0; from < text.length;) {
    let end = endOfLine(from + CHUNK_LENGTH);
    let quotes = quotesIn(from, end);
    while (quotes % 2 === 1 && end < Math.min(text.length, from + 3 * CHUNK_LENGTH)) {
      quotes += quotesIn(end, (end = endOfLine(end + 1)));
    }
    yield text.slice(from, end);
    from = end + 1;
  }
}

function* plainRows(text: string, separator: string): Generator<Row> {
  for (let from = 0, line = 1; from < text.length; line++) {
    const end = text.indexOf('\n', from);
    const content = text.slice(from, end < 0 ? undefined : end);
    from += content.length + 1;
    yield { line, cells: splitPlain(content, separator) };
  }
}

function* quotedRows(
  text: string,
  separator: string,
  { strays, swollen }: Oddities,
): Generator<Row> {
  let line = 1;
  for (const chunk of chunksOf(text)) {
    const { data, errors } = parseQuoted(chunk, separator);
    if (errors.length > 0) {
      for (const content of chunk.split('\n')) {
        const { cells, hasStrayQuote } = splitLine(content, separator);
        if (hasStrayQuote) strays.add(line);
        yield { line: line++, cells };
      }
      continue;
    }
    for (const cells of data) {
      const row = { line: line++, cells };
      for (let column = 0; column < cells.length; column++) {
        const cell = cells[column];
        cells[column] = cell.trim();
        if (!cell.includes('\n')) continue;
        line += cell.split('\n').length - 1;
        // Two stray quotes make one legal cell of all the rows between them.
        if (cell.includes(separator)) swollen.add(row.line);
      }
      yield row;
    }
  }
}

function noticesOf({ strays, swollen }: Oddities): string[] {
  const [[stray], [firstSwollen]] = [strays, swollen];
  return [
    ...(stray
      ? [`Ignored a stray quote on ${plural(strays.size, 'line')}, first on line ${stray}.`]
      : []),
    ...(firstSwollen
      ? [
          `A quoted cell on line ${firstSwollen} takes in the next lines. If those are rows, remove its quotes.`,
        ]
      : []),
  ];
}

function tableOf(text: string, separator: string): Table {
  const oddities: Oddities = { strays: new Set(), swollen: new Set() };
  const hasQuoting = canQuote(separator) && text.includes('"');
  return {
    delimiter: DELIMITERS.find((name) => SEPARATORS[name] === separator),
    mayHaveCommas: separator !== MIXED && text.includes(separator === ',' ? '"' : ','),
    rows: {
      [Symbol.iterator]: () =>
        hasQuoting ? quotedRows(text, separator, oddities) : plainRows(text, separator),
    },
    get notices() {
      return noticesOf(oddities);
    },
    *firstCellsAfter(after) {
      for (let from = 0, line = 1; from < text.length; line++) {
        const end = text.indexOf('\n', from) + 1 || text.length;
        const content = text.slice(from, end);
        from = end;
        if (line <= after || COMMENT.test(content)) continue;
        const start = content.trim();
        const cut = start.indexOf(separator);
        if (start !== '' && !start.startsWith(separator))
          yield cut < 0 ? start : start.slice(0, cut);
      }
    },
  };
}

/** What stands inside quotes says nothing of the delimiter. */
function withQuotedCellsClosed(line: string): string {
  return line.replace(/(?<=^|[\s,;|:])"(?:[^"]|"")*"(?=$|[\s,;|:])/g, (cell) =>
    cell.replace(/[\s,;|:]/g, '_'),
  );
}

/** The text as a table, once for each delimiter that could be meant. The likeliest is first. */
export function readDelimited(source: string, { delimiter, range }: ImportOptions): Table[] {
  // Excel's own way to name the delimiter.
  const declared = /^"?sep=([^"\n])"?(?=\n)/i.exec(source);
  const text = source.slice(declared?.[0].length ?? 0);
  const chosen = delimiter ? SEPARATORS[delimiter] : declared?.[1];
  if (chosen) return [tableOf(text, chosen)];

  const { top, bottom } = parseRange(range ?? ':');
  let from = 0;
  for (let line = 1; line < top && from < text.length; line++)
    from = text.indexOf('\n', from) + 1 || text.length;
  const lines = text
    .slice(from, from + SAMPLE_LENGTH)
    .split('\n', Math.min(5 * SAMPLE_ROWS, bottom - top + 1))
    .filter((line) => line.trim() !== '' && !COMMENT.test(line))
    .slice(0, SAMPLE_ROWS)
    .map(withQuotedCellsClosed);
  if (text.length > from + SAMPLE_LENGTH && lines.length > 1) lines.pop();
  const dialects = DELIMITERS.map((name) => {
    const all = lines.map((line) => splitLine(line, SEPARATORS[name]).cells);
    const split = all.filter((cells) => cells.length > 1);
    const { value: width } = commonest(split.map((cells) => cells.length));
    return {
      name,
      lines,
      split,
      cutsLastLine: split.at(-1) === all.at(-1),
      width,
      rows: split.filter((cells) => cells.length === width),
    };
  });
  const judged = dialects
    .filter(isPlausible)
    .map((dialect) => ({ name: dialect.name, findings: weigh(DIALECT_EVIDENCE, dialect) }))
    .sort((left, right) => scoreOf(right.findings) - scoreOf(left.findings));
  if (judged.length === 0) return [tableOf(text, SPACES)];
  return judged
    .filter(({ findings }) => scoreOf(judged[0].findings) - scoreOf(findings) < OUT_OF_THE_RUNNING)
    .map(({ name, findings }) => Object.assign(tableOf(text, SEPARATORS[name]), { findings }));
}
