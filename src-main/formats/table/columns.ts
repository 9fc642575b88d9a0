import { range } from '../../../shared/arrays.ts';
import { LabError } from '../../../shared/errors.ts';
import type { Columns } from '../../../shared/import.ts';
import { quoted } from '../../../shared/words.ts';
import { looksNumeric } from '../numbers.ts';
import { isBookkeeping, type NamedColumns, namedColumns } from './headers.ts';
import type { Layout } from './layout.ts';
import { columnOf, noTable } from './rows.ts';

/** The columns with no known name. Row numbers and dates give way if the others are enough. */
function freeColumns({ header, body }: Layout, width: number, named: NamedColumns): number[] {
  const hasIndex = header?.cells[0] === '' && width > 2;
  const free = range(width).filter(
    (column) => !Object.values(named).includes(column) && !(hasIndex && column === 0),
  );
  const telling = free.filter((column) => !header || !isBookkeeping(header.cells[column]));
  const endsInWeights =
    named.weight === undefined &&
    telling.slice(-1).some((column) => columnOf(body, column).some(looksNumeric));
  const sides = [named.offline, named.online].filter((column) => column !== undefined);
  if (sides.length + telling.length < 2 + Number(endsInWeights)) return free;
  // After the sides, a column such as "time" may still hold the weights.
  const last = Math.max(...sides, ...telling);
  return [...telling, ...free.filter((column) => column > last)];
}

/** Which columns of an edge list hold the two sides and the weight. */
export function chooseColumns(layout: Layout, width: number, notices: string[]): Columns {
  const { header, body } = layout;
  const named = header ? namedColumns(header.cells) : {};
  const free = freeColumns(layout, width, named);
  const offline = named.offline ?? free.shift();
  const online = named.online ?? free.shift();
  if (offline === undefined || online === undefined) throw noTable();
  if (header && width > 3 && (named.offline === undefined || named.online === undefined)) {
    notices.push(
      `Took the two sides from the columns ${quoted(header.cells[offline])} and ${quoted(header.cells[online])}.`,
    );
  }

  if (named.weight !== undefined) return { offline, online, weight: named.weight };

  const third = free.find((column) => column > Math.max(offline, online)) ?? free.at(0);
  if (third === undefined) return { offline, online, weight: null };
  if (header && !columnOf(body, third).some(looksNumeric)) {
    notices.push(
      `The column ${quoted(header.cells[third] ?? '')} has no numbers, so every weight is 1.`,
    );
    return { offline, online, weight: null };
  }
  if (header)
    notices.push(`Took the weights from the column ${quoted(header.cells[third] ?? '')}.`);
  return { offline, online, weight: third };
}

export function checkChoice(columns: Columns, width: number): void {
  const used = [
    columns.offline,
    columns.online,
    ...(columns.weight === null ? [] : [columns.weight]),
  ];
  if (used.some((column) => column >= width))
    throw new LabError(`The table has only ${width} columns.`);
  if (new Set(used).size < used.length)
    throw new LabError('The two sides and the weight each need a column of their own.');
}
