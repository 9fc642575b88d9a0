import type { Columns } from '../../../shared/import.ts';
import { looksNumeric } from '../numbers.ts';

/** Earlier names win, so "offline" overrides "target". */
const SIDE_NAMES: Record<'offline' | 'online', string>[] = [
  { offline: 'offline', online: 'online' },
  { offline: 'advertiser|bidder', online: 'arrival|impression' },
  { offline: 'source|src|from|left|row', online: 'target|dst|destination|to|right|column|col' },
  { offline: 'u|i', online: 'v|j' },
];

const WEIGHT_NAMES = [
  'weight|weights|edgeweight|wt|wij',
  'value|bid|rating|score|strength|utility|profit',
  'amount|price|count|frequency|w',
];

/** "Source ID", "source_node" and "Weight (kg)" are "source", "source" and "weight". */
function plainName(cell: string): string {
  const name = cell
    .toLowerCase()
    .replace(/[([].*/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
  return name.replace(/(?<=..)(id|name|label|node|vertex)$/, '');
}

export type NamedColumns = Partial<Record<keyof Columns, number>>;

/** The columns that a row of cells names outright. */
export function namedColumns(cells: readonly string[]): NamedColumns {
  const names = cells.map(plainName);
  const taken: number[] = [];
  const take = (choices: string): number | undefined => {
    const wanted = choices.split('|');
    const column = names.findIndex(
      (name, index) => wanted.includes(name) && !taken.includes(index),
    );
    if (column < 0) return undefined;
    taken.push(column);
    return column;
  };
  const found: NamedColumns = {};
  for (const { offline, online } of SIDE_NAMES) {
    found.offline ??= take(offline);
    found.online ??= take(online);
  }
  for (const choices of WEIGHT_NAMES) found.weight ??= take(choices);
  return found;
}

/** Whether a column of this name numbers or dates the rows. */
export function isBookkeeping(cell: string): boolean {
  return /^(|id|index|n[or]|edge|unnamed0|date|time|datetime|timestamp)$/.test(plainName(cell));
}

/** Whether the row is, beyond doubt, the header of an edge list. */
export function namesBothSides(cells: readonly string[]): boolean {
  const { offline, online } = namedColumns(cells);
  if (offline === undefined || online === undefined || cells.some(looksNumeric)) return false;
  // Single letters after an empty corner are more likely a matrix's column labels.
  return cells[offline].length > 1 || cells[0] !== '';
}
