import Papa from 'papaparse';
import type { ImportOptions } from '../../../shared/import.ts';
import { plural } from '../../../shared/words.ts';
import { looksNumeric } from '../numbers.ts';
import { COMMENT, commonest, type Row, SAMPLE_ROWS, type Table } from './rows.ts';
import { namesBothSides } from './headers.ts';

const SPACES = ' ';

function splitAtSpaces(line: string): string[] {
  if (!line.includes('"')) return line.trim().split(/\s+/);
  const cells = line.match(/"(?:[^"]|"")*"(?!\S)|\S+/g) ?? [];
  return cells.map((cell) =>
    /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell,
  );
}

/** One line on its own, so that a quote that is never closed cannot swallow the lines below. */
function splitLine(line: string, delimiter: string): { cells: string[]; hasStrayQuote: boolean } {
  if (delimiter === SPACES) return { cells: splitAtSpaces(line), hasStrayQuote: false };
  if (!line.includes('"')) return { cells: line.split(delimiter), hasStrayQuote: false };
  const { data, errors } = Papa.parse<string[]>(line, { delimiter, newline: '\n' });
  if (errors.length === 0) return { cells: data[0], hasStrayQuote: false };
  const cells = line.split(delimiter).map((cell) => cell.replace(/^"|"$/g, ''));
  return { cells, hasStrayQuote: true };
}

function sniffDelimiter(text: string): string {
  const lines = text
    .slice(0, 1_000_000)
    .split('\n', 5 * SAMPLE_ROWS)
    .filter((line) => line.trim() !== '' && !COMMENT.test(line))
    .slice(0, SAMPLE_ROWS);
  const [tab, semicolon, comma, bar, spaces] = ['\t', ';', ',', '|', SPACES].map((delimiter) => {
    const rows = lines
      .map((line) => splitLine(line, delimiter).cells)
      .filter((cells) => cells.length > 1);
    const { value: width, count } = commonest(rows.map((cells) => cells.length));
    const fits = rows.length > 0 && rows.length >= Math.min(lines.length / 2, lines.length - 3);
    const hasDecimalCommas = rows.flat().every((cell) => !cell.includes(',') || looksNumeric(cell));
    const hasHeader =
      rows.length > 0 && namesBothSides(rows[0]) && rows[0].every((name) => !/[\t;,|]/.test(name));
    return { delimiter, width, count, fits, hasDecimalCommas, hasHeader };
  });

  const named = [tab, semicolon, comma, bar].find(({ hasHeader }) => hasHeader);
  if (named) return named.delimiter;
  if (tab.fits && tab.count >= comma.count / 2) return tab.delimiter;
  if (semicolon.fits && semicolon.hasDecimalCommas && semicolon.count >= comma.count / 2)
    return semicolon.delimiter;
  if (
    spaces.width > 2 &&
    spaces.hasDecimalCommas &&
    spaces.count >= Math.max(comma.count, bar.count)
  )
    return SPACES;
  const [best] = [semicolon, comma, bar]
    .filter(({ fits, count }) => fits && count >= spaces.count / 2)
    .sort((left, right) => right.count - left.count || right.width - left.width);
  return best?.delimiter ?? SPACES;
}

/** Null if the quoting is broken somewhere. */
function splitQuoted(text: string, delimiter: string, notices: string[]): Row[] | null {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  if (errors.length > 0) return null;
  let next = 1;
  const rows = data.map((cells) => {
    const line = next;
    next += cells.join('').split('\n').length;
    return { line, cells };
  });
  // Two stray quotes make one legal cell of all the rows between them.
  const swollen = rows.find(({ cells }) =>
    cells.some((cell) => cell.includes('\n') && cell.includes(delimiter)),
  );
  if (swollen) {
    notices.push(
      `A quoted cell on line ${swollen.line} takes in the next lines. If those are rows, remove its quotes.`,
    );
  }
  return rows;
}

function splitByLine(text: string, delimiter: string, notices: string[]): Row[] {
  const strays: number[] = [];
  const rows = text.split('\n').map((content, index) => {
    const { cells, hasStrayQuote } = splitLine(content, delimiter);
    if (hasStrayQuote) strays.push(index + 1);
    return { line: index + 1, cells };
  });
  if (strays.length > 0) {
    notices.push(
      `Ignored a stray quote on ${plural(strays.length, 'line')}, first on line ${strays[0]}.`,
    );
  }
  return rows;
}

/** For a text with no quoting. Cutting by hand is about twice as fast as `split` on short lines. */
function* splitPlain(text: string, delimiter: string): Generator<Row> {
  for (let from = 0, line = 1; from < text.length; line++) {
    const end = text.indexOf('\n', from);
    const content = text.slice(from, end < 0 ? undefined : end);
    from += content.length + 1;
    if (delimiter === SPACES) {
      yield { line, cells: splitAtSpaces(content).map((cell) => cell.trim()) };
      continue;
    }
    const cells: string[] = [];
    for (let start = 0, cut = 0; cut >= 0; start = cut + 1) {
      cut = content.indexOf(delimiter, start);
      cells.push(content.slice(start, cut < 0 ? undefined : cut).trim());
    }
    yield { line, cells };
  }
}

/** CSV, TSV or columns between spaces. */
export function readDelimited(source: string, _options: ImportOptions): Table[] {
  void _options;
  const notices: string[] = [];
  // Excel's own way to name the delimiter.
  const declared = /^"?sep=([^"\n])"?(?=\n)/i.exec(source);
  const body = source.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? sniffDelimiter(body);
  const hasQuoting = delimiter !== SPACES && body.includes('"');
  // Papa Parse knows a quoted cell only if no space comes before the quote.
  const text = hasQuoting
    ? body.replace(/(^|[\t;,|]) +(?="[^"\n\t;,| ][^"\n]*" *($|[\t;,|]))/gm, '$1')
    : body;

  const facts = {
    notices,
    delimiter: delimiter === ';' ? ('semicolon' as const) : undefined,
    mayHaveCommas: text.includes(delimiter === ',' ? '"' : ','),
  };
  if (!hasQuoting)
    return [{ ...facts, rows: { [Symbol.iterator]: () => splitPlain(text, delimiter) } }];
  const rows = splitQuoted(text, delimiter, notices) ?? splitByLine(text, delimiter, notices);
  for (const row of rows) row.cells = row.cells.map((cell) => cell.trim());
  return [{ ...facts, rows }];
}
