import Papa from 'papaparse';
import type { Instance } from '../../shared/run/instance.ts';
import { folded, guard, spelledOut } from './table/text-cells.ts';

/** Text that is ready to be written, and needs no guard. */
interface Written {
  cell: string;
}

export type Cell = string | number | null | Written;

/** What a spreadsheet may read as a number, a date or a truth value. None has a quote or a bracket. */
const CONVERTIBLE =
  /^(?=.{1,200}$)(\.?\p{Nd}[\p{L}\p{N} .,:/%+-]*|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*[ ./-]?\d+|true|false)$/iu;

/** A cell that stays 007. Quotes alone do not keep it, and a leading apostrophe would show. */
export function verbatim(text: string): Cell {
  return CONVERTIBLE.test(text) ? { cell: `="${text}"` } : text;
}

/** The byte-order mark is how Excel knows UTF-8. */
export function* csvLines(header: string[], rows: Iterable<Cell[]>): Generator<string> {
  yield `\ufeff${header.join(',')}\r\n`;
  for (const row of rows) {
    const cells = row.map((cell) =>
      typeof cell === 'string'
        ? guard(cell)
        : typeof cell === 'object'
          ? (cell?.cell ?? null)
          : cell,
    );
    // Quoted, because some spreadsheets also split at semicolons and tabs.
    const needsQuotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t|]/.test(cell);
    yield `${Papa.unparse([cells], { quotes: needsQuotes })}\r\n`;
  }
}

/** Import merges two spellings of a label, so those that must stay apart are spelled out. */
function keptApart(labels: string[]): Cell[] {
  const spellings = new Map<string, number>();
  for (const key of labels.map(folded)) spellings.set(key, (spellings.get(key) ?? 0) + 1);
  return labels.map((label) => {
    const key = folded(label);
    return key !== label && spellings.get(key) !== 1 ? { cell: spelledOut(label) } : label;
  });
}

/** A row with one label lists a vertex. They are written only where order or presence needs them. */
function* instanceRows(instance: Instance): Generator<Cell[]> {
  const offline = keptApart(instance.offline);
  const online = keptApart(instance.online.map(({ label }) => label));
  let listed = 0;
  function* listUpTo(end: number): Generator<Cell[]> {
    while (listed < end) yield [offline[listed++], null, null];
  }
  for (const [arrival, { edges }] of instance.online.entries()) {
    const label = online[arrival];
    if (edges.length === 0) yield [null, label, null];
    for (const { vertex, weight } of edges) {
      yield* listUpTo(vertex);
      listed = Math.max(listed, vertex + 1);
      yield [offline[vertex], label, weight];
    }
  }
  yield* listUpTo(offline.length);
}

export function instanceCsv(instance: Instance): Iterable<string> {
  return csvLines(['offline', 'online', 'weight'], instanceRows(instance));
}
