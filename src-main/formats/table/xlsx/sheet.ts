import { columnAt } from '../../../../shared/sessions/cell-range.ts';
import type { Row } from '../rows.ts';
import { damaged } from './archive.ts';
import { dateOfSerial, dateText } from './dates.ts';
import { type Attributes, type PartReader, readPart } from './parts.ts';
import { CellText, cleaned, type SharedStrings } from './strings.ts';

/** Column XFD. */
const MAX_COLUMNS = 16_384;

/** How nearly every program writes a row and a cell. */
const PLAIN_ROW = /<row r="(\d+)"(?: [\w:]+="[^"<]*")*>/y;
const PLAIN_CELL =
  /<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?:(?: t="(n|s|b|e|str)")?(?: ?\/>|><v>([^<&\r]*)<\/v><\/c>)| t="inlineStr"><is><t(?: xml:space="preserve")?>([^<&\r]*)<\/t><\/is><\/c>)/y;
const ROW_END = '</row>';

/** What a cell's stored value needs from the rest of the workbook. */
export interface Lookups {
  strings: SharedStrings;
  isDateStyle: boolean[];
  countsFrom1904: boolean;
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
  readonly shortcut = { after: ROW_END, read: (xml: string) => this.#takePlainRows(xml) };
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
      this.#column = attributes.r ? columnAt(attributes.r) : this.#column + 1;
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

  /** Several times faster than the parser, which takes over at the first row with anything unusual. */
  #takePlainRows(xml: string): number {
    for (let taken = 0; ;) {
      PLAIN_ROW.lastIndex = taken;
      const row = PLAIN_ROW.exec(xml);
      if (!row) return taken;
      this.#row = { line: Number(row[1]), cells: [] };
      let at = (PLAIN_CELL.lastIndex = PLAIN_ROW.lastIndex);
      for (let cell; (cell = PLAIN_CELL.exec(xml)); at = PLAIN_CELL.lastIndex) {
        const [, address, style, type, value, inline] = cell as (string | undefined)[];
        this.#column = columnAt(address ?? '');
        this.#cell = { s: style, t: inline === undefined ? type : 'inlineStr' };
        this.#place(cleaned(value ?? inline ?? ''));
      }
      if (!xml.startsWith(ROW_END, at)) return taken;
      this.items.push(this.#row);
      taken = at + ROW_END.length;
    }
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
