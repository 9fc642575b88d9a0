import type { Row } from '../rows.ts';
import { damaged } from './archive.ts';
import { dateOfSerial, dateText } from './dates.ts';
import { type Attributes, type PartReader, readPart } from './parts.ts';
import { CellText, type SharedStrings } from './strings.ts';

/** Column XFD. */
const MAX_COLUMNS = 16_384;

/** What a cell's stored value needs from the rest of the workbook. */
export interface Lookups {
  strings: SharedStrings;
  isDateStyle: boolean[];
  countsFrom1904: boolean;
}

/** From 0, for an address such as "AB12". */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++)
    column = 26 * column + (address.charCodeAt(at) % 32);
  return column - 1;
}

function shown(value: string, { t: type = 'n', s: style }: Attributes, lookups: Lookups): string {
  if (type === 's') return lookups.strings.at(Number(value));
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'd') return dateText(new Date(value)) ?? value;
  const number = Number(value);
  if (type !== 'n' || Number.isNaN(number)) return value;
  if (style === undefined || !lookups.isDateStyle[Number(style)]) return String(number);
  return dateText(dateOfSerial(number, lookups.countsFrom1904)) ?? value;
}

class SheetReader implements PartReader<Row> {
  readonly items: Row[] = [];
  isDone = false;
  readonly #lookups: Lookups;
  readonly #value = new CellText();
  #row: Row = { line: 0, cells: [] };
  #cell: Attributes = {};
  #column = -1;

  constructor(lookups: Lookups) {
    this.#lookups = lookups;
  }

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      this.#cell = attributes;
      this.#column = attributes.r ? columnOf(attributes.r) : this.#column + 1;
    } else if (name === 'row') {
      this.#row = { line: Number(attributes.r) || this.#row.line + 1, cells: [] };
      this.#column = -1;
    } else if (name !== 'v' || this.#cell.t !== 'inlineStr') this.#value.open(name);
  }

  text(text: string): void {
    this.#value.add(text);
  }

  close(name: string): void {
    if (this.isDone) return;
    if (name === 'c') this.#place(this.#value.take());
    else if (name === 'row') this.items.push(this.#row);
    else if (name === 'sheetData') this.isDone = true;
    else this.#value.close(name);
  }

  #place(value: string): void {
    const text = value && shown(value, this.#cell, this.#lookups);
    if (text === '') return;
    const { cells, line } = this.#row;
    if (this.#column < cells.length || this.#column >= MAX_COLUMNS)
      throw damaged(`a cell of row ${line} is out of place`);
    while (cells.length < this.#column) cells.push('');
    cells.push(text);
  }
}

/** The rows that have something in them, each up to its last filled cell. */
export function* filledRows(part: Buffer, lookups: Lookups): Generator<Row, void> {
  for (const row of readPart(part, new SheetReader(lookups))) if (row.cells.length > 0) yield row;
}
