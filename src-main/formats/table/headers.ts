import type { Columns } from '../../../shared/sessions/import.ts';
import { looksNumeric } from '../numbers.ts';

/** Earlier names win, so "offline" overrides "target". */
const SIDE_NAMES: Record<'offline' | 'online', string>[] = [
  { offline: 'offline', online: 'online' },
  { offline: 'advertiser|bidder', online: 'arrival|impression' },
  { offline: 'source|src|from|left|row', online: 'target|dst|destination|to|right|column|col' },
  { offline: 'u|i', online: 'v|j' },
];

/** A row wider than this is a matrix's, whatever stands further along it. */
const MOST_NAMED = 100;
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

/** What a heading suggests, short of naming a role outright. Any word can be added to its list. */
const HINTS = {
  id: 'id|idx|index|ix|key|n[or]|num|number|row(no|num|number)?|edge(no|num|number|key|index)?|link|record|uid|uuid|unnamed\\d*',
  time: 'date|time|datetime|timestamp|ts|epoch|unixtime|created(at)?|updated(at)?|when',
  remark: 'comments?|notes?|remarks?|description|details',
  side: [
    'name|label|node|vertex|offline|online|source|target|from|to|advertiser|bidder|arrival|impression',
    'user|item|movie|film|book|product|customer|client|buyer|seller|agent|person|employee|staff|candidate|applicant',
    'worker|job|task|machine|server|request|driver|rider|passenger|student|course|school|project|teacher',
    'reviewer|paper|author|doctor|hospital|patient|donor|recipient|ad|keyword|query|slot|shop|store|team|player',
    'plant|pollinator|species|host|parasite|higher|lower',
  ].join('|'),
  amount:
    'pay|payoff|payment|fare|fee|cost|gain|reward|revenue|sales|wage|freq|visits|clicks|hours|quantity|qty|similarity',
};
export type Hint = keyof typeof HINTS;
const HINT_PATTERNS = Object.entries(HINTS).map(([hint, words]) => ({
  hint: hint as Hint,
  pattern: new RegExp(`^(${words})s?$`),
}));

export function hintOf(cell: string): Hint | undefined {
  const name = plainName(cell);
  const known = HINT_PATTERNS.find(({ pattern }) => pattern.test(name))?.hint;
  // "shiftID" and "shift_id" are ids of something, which may well be a side.
  return known ?? (/([a-z](Id|ID)|[ _.-][iI][dD])$/.test(cell) ? 'side' : undefined);
}

/** Where a name that the user gave stands among these: as written, or else in any case. */
export function placeOf(wanted: string, names: readonly string[]): number | undefined {
  const lower = wanted.toLowerCase();
  return [names.indexOf(wanted), names.findIndex((name) => name.toLowerCase() === lower)].find(
    (place) => place >= 0,
  );
}

/** A corner, and then 1, 2, 3, …. */
export function countsFromOne(headings: readonly string[]): boolean {
  return (
    headings.length > 3 &&
    headings.every((heading, index) => index === 0 || heading === String(index))
  );
}

export const isNameHeading = (cell: string): boolean => /^(names?|labels?)$/i.test(cell);

export function isTotalName(cell: string): boolean {
  return /^(all|σ|∑)$|(^|[^\p{L}])(totals?|sums?|summe|gesamt|totaal|totale|suma|somme|rowsums?|colsums?)($|[^\p{L}])/iu.test(
    cell,
  );
}

/** Whether the row is, beyond doubt, the header of an edge list. */
export function namesBothSides(cells: readonly string[]): boolean {
  const { offline, online } = namedColumns(cells.slice(0, MOST_NAMED));
  if (offline === undefined || online === undefined || cells.some(looksNumeric)) return false;
  // Single letters after an empty corner are more likely a matrix's column labels.
  return cells[offline].length > 1 || cells[0] !== '';
}
