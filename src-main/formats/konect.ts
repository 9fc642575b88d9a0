import type { Reading } from '../../shared/sessions/import.ts';
import { type InstanceBuilder, refuse } from './builder.ts';
import { dataLines, wordsOf } from './lines.ts';
import { readWeight } from './numbers.ts';

const HEADER = /^\s*%\s*(bip|sym|asym)\b/i;

export function isKonect(text: string): boolean {
  return HEADER.test(text);
}

/** Two ids to a line, then perhaps a weight and a time. */
export function readKonect(text: string, builder: InstanceBuilder): Reading {
  const isUndirected = HEADER.exec(text)?.[1].toLowerCase() === 'sym';
  const { rows, columns } = builder;
  for (const { line, content } of dataLines(text, '%')) {
    const cells = wordsOf(content);
    if (cells.length < 2) throw refuse(line, 'an edge needs two ids.');
    const [from, to] = cells;
    const weight = cells.length > 2 ? readWeight(cells[2], line) : 1;
    builder.addEdge(rows.add(from), columns.add(to), weight);
    if (isUndirected && from !== to) builder.addEdge(rows.add(to), columns.add(from), weight);
  }
  if (isUndirected)
    builder.notices.push('It is an undirected network, so each edge was taken both ways.');
  return { format: 'konect', sides: { offline: 'column 1', online: 'column 2' } };
}
