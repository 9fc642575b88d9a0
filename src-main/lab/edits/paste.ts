import { isDeepStrictEqual } from 'node:util';
import Papa from 'papaparse';
import { greatest } from '../../../shared/arrays.ts';
import type { LabDocument } from '../../../shared/document.ts';
import type { EditOf } from '../../../shared/edits.ts';
import { LabError } from '../../../shared/errors.ts';
import type { ImportOptions } from '../../../shared/import.ts';
import type { Instance } from '../../../shared/instance.ts';
import { InstanceBuilder } from '../../formats/builder.ts';
import { evidentMark, readWeight } from '../../formats/numbers.ts';
import { namesBothSides } from '../../formats/table/headers.ts';
import { isDistinct, isText, layOut } from '../../formats/table/layout.ts';
import { columnOf, type Row } from '../../formats/table/rows.ts';
import { readTable } from '../../formats/table/table.ts';
import { guard } from '../../formats/table/text-cells.ts';
import { BLANK } from '../gallery.ts';
import { freshArrivals, freshOffline, itemAt, withWeights } from './grid.ts';

interface Pasted {
  instance: Instance;
  /** What was guessed, dropped or merged. */
  notices?: string[];
}

/** The offline side with the new labels added, and the number of each of the labels. */
function withLabels(
  instance: Instance,
  labels: string[],
): { offline: string[]; vertices: number[] } {
  const offline = [...new Set([...instance.offline, ...labels])];
  const numbers = new Map(offline.map((label, vertex) => [label, vertex]));
  return { offline, vertices: labels.map((label) => numbers.get(label) ?? 0) };
}

/** Writes each row to the vertex of its label, from one arrival on. The instance grows to hold them. */
function pasteRows(
  instance: Instance,
  labels: string[],
  rows: string[][],
  arrival: number,
): Pasted {
  if (arrival > 0) itemAt(instance.online, arrival);
  const width = greatest(rows.map((cells) => cells.length));
  const mark = evidentMark(rows.flat());
  const { offline, vertices } = withLabels(instance, labels);
  const online = [
    ...instance.online,
    ...freshArrivals(instance.online, arrival + width - instance.online.length),
  ];
  const changes = Array.from({ length: width }, (): { vertex: number; weight: number }[] => []);
  rows.forEach((cells, row) => {
    cells.forEach((cell, column) =>
      changes[column].push({ vertex: vertices[row], weight: readWeight(cell, row + 1, mark) ?? 0 }),
    );
  });
  changes.forEach(
    (edges, column) => (online[arrival + column] = withWeights(online[arrival + column], edges)),
  );
  return { instance: { offline, online } };
}

/** A table that names both sides is merged in by name, wherever it is pasted. */
function pasteTable(instance: Instance, rows: Row[], options: ImportOptions = {}): Pasted {
  const builder = new InstanceBuilder();
  const { format } = readTable([{ rows, mayHaveCommas: true }], options, builder);
  const { instance: pasted, notices } = builder.build(false);

  const { offline, vertices } = withLabels(instance, pasted.offline);
  const covered = new Set(format === 'matrix' ? vertices : []);
  const online = new Map(instance.online.map((arrival) => [arrival.label, arrival]));
  for (const { label, edges } of pasted.online) {
    const kept = online.get(label)?.edges.filter(({ vertex }) => !covered.has(vertex)) ?? [];
    const changes = edges.map(({ vertex, weight }) => ({ vertex: vertices[vertex], weight }));
    online.set(label, withWeights({ label, edges: kept }, changes));
  }
  return { instance: { offline, online: [...online.values()] }, notices };
}

/** Whether the rows are a label and its weights each, with no arrival named anywhere. */
function namesOnlyRows({ online }: Instance, rows: Row[]): boolean {
  const labels = columnOf(rows, 0);
  if (rows.every(({ cells }) => cells.length === 1)) return true;
  const arrivals = new Set(online.map(({ label }) => label));
  return (
    !labels.includes('') &&
    isDistinct(labels) &&
    rows.every(({ cells }) => !cells.slice(1).some(isText)) &&
    !rows[0].cells.slice(1).every((cell) => arrivals.has(cell)) &&
    !columnOf(rows, 1).every((cell) => arrivals.has(cell)) &&
    layOut(rows, {}).header === null
  );
}

const numbered = (block: string[][]): Row[] =>
  block.map((cells, index) => ({ line: index + 1, cells }));

/** The labels of `count` rows from one vertex down, made up where the instance has too few. */
function labelsFrom({ offline }: Instance, vertex: number, count: number): string[] {
  if (vertex > 0) itemAt(offline, vertex);
  const end = vertex + count;
  return [...offline.slice(vertex, end), ...freshOffline(offline, end - offline.length)];
}

/** A side that the block names goes by those names. One that it does not starts at the chosen cell. */
export function paste(
  { instance, notes }: LabDocument,
  { text, vertex, arrival }: EditOf<'paste'>,
): Pasted {
  const { data } = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' });
  const block = data.map((cells) => cells.map((cell) => cell.trim()));
  if (block.length === 0) throw new LabError('There is nothing to paste.');
  const [head, ...body] = block;
  // A new session's placeholders give way to real names.
  const without = (sides: Partial<Instance>): Instance =>
    notes.length === 0 && isDeepStrictEqual(instance, BLANK) ? { ...instance, ...sides } : instance;

  const namesRows =
    block.filter(([first]) => isText(first)).length >=
    Math.max(body.length, head.every(isText) ? 2 : 1);

  if (namesRows || namesBothSides(head)) {
    const rows = numbered(block);
    return namesOnlyRows(instance, rows)
      ? pasteRows(
          without({ offline: [] }),
          columnOf(rows, 0),
          block.map((cells) => cells.slice(1)),
          arrival,
        )
      : pasteTable(without({ offline: [], online: [] }), rows);
  }
  if (!head.every(isText))
    return pasteRows(instance, labelsFrom(instance, vertex, block.length), block, arrival);
  const labels = labelsFrom(instance, vertex, body.length);
  const matrix = [['', ...head], ...body.map((cells, row) => [guard(labels[row]), ...cells])];
  return pasteTable(without({ online: [] }), numbered(matrix), { format: 'matrix', header: true });
}
