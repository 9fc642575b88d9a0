import Papa from 'papaparse';
import { greatest } from '../../../shared/arrays.ts';
import type { EditOf } from '../../../shared/edits.ts';
import { LabError } from '../../../shared/errors.ts';
import type { Instance } from '../../../shared/instance.ts';
import { InstanceBuilder } from '../../formats/builder.ts';
import { evidentMark, looksNumeric, readWeight } from '../../formats/numbers.ts';
import { readTable } from '../../formats/table/table.ts';
import { freshArrivals, freshOffline, itemAt, withWeights } from './grid.ts';

/** Bare numbers land at the chosen cell, and the instance grows to hold them. */
function pasteBlock(
  instance: Instance,
  rows: string[][],
  { vertex, arrival }: EditOf<'paste'>,
): Instance {
  if (vertex > 0) itemAt(instance.offline, vertex);
  if (arrival > 0) itemAt(instance.online, arrival);
  const width = greatest(rows.map((cells) => cells.length));
  const mark = evidentMark(rows.flat());
  const offline = [
    ...instance.offline,
    ...freshOffline(instance.offline, vertex + rows.length - instance.offline.length),
  ];
  const online = [
    ...instance.online,
    ...freshArrivals(instance.online, arrival + width - instance.online.length),
  ];
  const changes = Array.from({ length: width }, (): { vertex: number; weight: number }[] => []);
  rows.forEach((cells, row) => {
    cells.forEach((cell, column) =>
      changes[column].push({ vertex: vertex + row, weight: readWeight(cell, row + 1, mark) ?? 0 }),
    );
  });
  changes.forEach(
    (edges, column) => (online[arrival + column] = withWeights(online[arrival + column], edges)),
  );
  return { offline, online };
}

/** A table with labels is merged in by name, wherever it is pasted. */
function pasteLabelled(instance: Instance, rows: string[][]): Instance {
  const builder = new InstanceBuilder();
  const table = {
    rows: rows.map((cells, index) => ({ line: index + 1, cells })),
    usesSemicolons: false,
    mayHaveCommas: true,
  };
  const { format } = readTable(table, {}, builder);
  const pasted = builder.build(false).instance;

  const offline = [...new Set([...instance.offline, ...pasted.offline])];
  const numbers = new Map(offline.map((label, vertex) => [label, vertex]));
  const vertices = pasted.offline.map((label) => numbers.get(label) ?? 0);
  const covered = new Set(format === 'matrix' ? vertices : []);
  const online = new Map(instance.online.map((arrival) => [arrival.label, arrival]));
  for (const { label, edges } of pasted.online) {
    const kept = online.get(label)?.edges.filter(({ vertex }) => !covered.has(vertex)) ?? [];
    const changes = edges.map(({ vertex, weight }) => ({ vertex: vertices[vertex], weight }));
    online.set(label, withWeights({ label, edges: kept }, changes));
  }
  return { offline, online: [...online.values()] };
}

export function paste(instance: Instance, edit: EditOf<'paste'>): Instance {
  const { data } = Papa.parse<string[]>(edit.text.replace(/[\r\n]+$/, ''), { delimiter: '\t' });
  const rows = data.map((cells) => cells.map((cell) => cell.trim()));
  if (rows.length === 0) throw new LabError('There is nothing to paste.');
  const startsWithLabel = ([first]: string[]): boolean => first !== '' && !looksNumeric(first);
  const hasLabels =
    rows[0].length > 1 && rows.filter(startsWithLabel).length >= Math.max(1, rows.length - 1);
  return hasLabels ? pasteLabelled(instance, rows) : pasteBlock(instance, rows, edit);
}
