import Papa from 'papaparse';
import type { Instance } from '../../shared/instance.ts';
import { guard } from './table/text-cells.ts';

export type Cell = string | number | null;

/** The byte-order mark is how Excel knows UTF-8. */
export function* csvLines(header: string[], rows: Iterable<Cell[]>): Generator<string> {
  yield `\ufeff${header.join(',')}\r\n`;
  for (const row of rows) {
    const cells = row.map((cell) => (typeof cell === 'string' ? guard(cell) : cell));
    // Quoted, because some spreadsheets also split at semicolons and tabs.
    const needsQuotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t|]/.test(cell);
    yield `${Papa.unparse([cells], { quotes: needsQuotes })}\r\n`;
  }
}

/** A row with one label lists a vertex. They are written only where order or presence needs them. */
function* instanceRows({ offline, online }: Instance): Generator<Cell[]> {
  let listed = 0;
  function* listUpTo(end: number): Generator<Cell[]> {
    while (listed < end) yield [offline[listed++], null, null];
  }
  for (const { label, edges } of online) {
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
