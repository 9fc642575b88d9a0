import { isDeepStrictEqual } from 'node:util';
import Papa from 'papaparse';
import { greatest } from '../../../shared/basics/arrays.ts';
import type { LabDocument } from '../../../shared/sessions/document.ts';
import type { EditOf } from '../../../shared/run/edits.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { Ambiguous, type Format, type ImportOptions } from '../../../shared/sessions/import.ts';
import type { Instance } from '../../../shared/run/instance.ts';
import { describeDropped, InstanceBuilder } from '../../formats/builder.ts';
import { evidentMark } from '../../formats/numbers.ts';
import { namesBothSides } from '../../formats/table/headers.ts';
import { judge } from '../../formats/table/judge.ts';
import { isDistinct, isText } from '../../formats/table/profile.ts';
import { columnOf, type Row } from '../../formats/table/rows.ts';
import { readTable } from '../../formats/table/table.ts';
import { folded, guard } from '../../formats/table/text-cells.ts';
import { WeightCells } from '../../formats/table/weight-cells.ts';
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
  const offline = [...instance.offline];
  const numbers = new Map(offline.map((label, vertex) => [folded(label), vertex]));
  offline.forEach((label, vertex) => numbers.set(label, vertex));
  const vertices = labels.map((label) => {
    const vertex = numbers.get(label) ?? numbers.get(folded(label)) ?? offline.push(label) - 1;
    if (!numbers.has(folded(label))) numbers.set(folded(label), vertex);
    return vertex;
  });
  return { offline, vertices };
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
  const reader = new WeightCells(() => evidentMark(rows.flat()));
  let missing = 0;
  const { offline, vertices } = withLabels(instance, labels);
  const online = [
    ...instance.online,
    ...freshArrivals(instance.online, arrival + width - instance.online.length),
  ];
  const changes = Array.from({ length: width }, (): { vertex: number; weight: number }[] => []);
  rows.forEach((cells, row) => {
    cells.forEach((cell, column) => {
      const weight = reader.read(cell, row + 1);
      if (Number.isNaN(weight)) missing++;
      changes[column].push({ vertex: vertices[row], weight: weight || 0 });
    });
  });
  changes.forEach(
    (edges, column) => (online[arrival + column] = withWeights(online[arrival + column], edges)),
  );
  return {
    instance: { offline, online },
    notices: [...reader.notices, ...(missing > 0 ? [describeDropped('missing', missing)] : [])],
  };
}

/** A paste has no flags and no preview, so an ambiguous table is refused with advice on its header. */
function readPasted(rows: Row[], options: ImportOptions, builder: InstanceBuilder): Format {
  try {
    // The user has pointed at these cells by copying them.
    return readTable([{ rows, mayHaveCommas: true }], { ...options, range: 'A1:' }, builder).format;
  } catch (error) {
    if (!(error instanceof Ambiguous)) throw error;
    if (error.reason) throw new LabError(error.reason);
    const readings = error.choices.map(({ summary }) => summary).join('; or ');
    throw new LabError(
      `That could be ${readings}. Head an edge list “offline, online, weight”, or leave a matrix’s corner empty.`,
    );
  }
}

/** A table that names both sides is merged in by name, wherever it is pasted. */
function pasteTable(instance: Instance, rows: Row[], options: ImportOptions = {}): Pasted {
  const builder = new InstanceBuilder();
  const format = readPasted(rows, options, builder);
  const { instance: pasted, notices } = builder.build(false);

  const { offline, vertices } = withLabels(instance, pasted.offline);
  const covered = new Set(format === 'matrix' ? vertices : []);
  const online = new Map(instance.online.map((arrival) => [arrival.label, arrival]));
  const spellings = new Map(instance.online.map(({ label }) => [folded(label), label]));
  for (const { label: written, edges } of pasted.online) {
    const label = online.has(written) ? written : (spellings.get(folded(written)) ?? written);
    const kept = online.get(label)?.edges.filter(({ vertex }) => !covered.has(vertex)) ?? [];
    const changes = edges.map(({ vertex, weight }) => ({ vertex: vertices[vertex], weight }));
    online.set(label, withWeights({ label, edges: kept }, changes));
  }
  // The grid itself shows how the block was read.
  const losses = notices.filter((notice) => !notice.startsWith('Read the cells '));
  return { instance: { offline, online: [...online.values()] }, notices: losses };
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
    judge([{ rows, mayHaveCommas: true }], {})[0].plan.grid.header === null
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

/** If the block has labels for a side, it is placed by them. Otherwise it starts at the chosen cell. */
export function paste(
  { instance, notes }: LabDocument,
  { text, vertex, arrival }: EditOf<'paste'>,
): Pasted {
  const { data } = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' });
  const block = data.map((cells) => cells.map((cell) => cell.trim()));
  if (block.length === 0) throw new LabError('There is nothing to paste.');
  const [head, ...body] = block;
  // In a new, untouched session, the pasted names replace the placeholder vertices.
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
