import { exact, num, percent } from '../../shared/basics/numbers.ts';
import type { MapCell, MapColumn, MapPanel, MapRow, RunMap } from '../../shared/frames/overview.ts';
import { grouped, named, plural } from '../../shared/run/words.ts';

export function columnName({ from, to, label }: MapColumn): string {
  return label === null
    ? `arrivals ${grouped(from + 1)} to ${grouped(to)}`
    : `${named('arrival', label)} (#${grouped(to)})`;
}

export function rowName({ label, vertices }: MapRow): string {
  const first = named('vertex', label);
  return vertices === 1 ? first : `${first} and ${plural(vertices - 1, 'other')}`;
}

export function lossInWords(loss: number): string {
  if (loss === 0) return 'as much as in the optimum';
  return `${exact(Math.abs(loss))} ${loss > 0 ? 'less' : 'more'} than in the optimum`;
}

function edgeFacts(cell: MapCell, { lighterName }: MapPanel): (string | false)[] {
  return [
    `weight ${exact(cell.weight)}, ${cell.share > 0 ? `share ${percent(cell.share)}` : 'no share'}`,
    cell.resets > 0 && lighterName,
    cell.wins > 0 && (cell.disposals > 0 ? 'won, and the lighter edge is disposed of' : 'won'),
    cell.optimal > 0 &&
      (cell.lost > 0 ? `optimal edge, missed: ${exact(cell.lost)} lost` : 'optimal edge'),
  ];
}

function blockFacts(cell: MapCell, { lighterName }: MapPanel): (string | false)[] {
  return [
    `shares add up to ${num(cell.share)}`,
    `${plural(cell.wins, 'win')}, ${plural(cell.disposals, 'disposal')}, ${plural(cell.resets, lighterName)}`,
    cell.optimal > 0 && `${plural(cell.optimal, 'optimal edge')}: ${num(cell.lost)} lost`,
  ];
}

export function describeCell(
  map: RunMap,
  panel: MapPanel,
  cell: MapCell | Pick<MapCell, 'row' | 'column'>,
): string {
  const [row, column] = [map.rows.at(cell.row), map.columns[cell.column]];
  if (!row) return `No vertex has a share at ${columnName(column)}`;
  const isEdge = row.vertices === 1 && column.label !== null;
  const facts = 'share' in cell ? (isEdge ? edgeFacts : blockFacts)(cell, panel) : ['no share'];
  return [`${rowName(row)}, at ${columnName(column)}`, ...facts].filter(Boolean).join('\n');
}

/** A row of the map in one line, with the places of its largest losses. */
export function describeRow(map: RunMap, panel: MapPanel, row: number): string {
  const cells = panel.cells.filter((cell) => cell.row === row);
  const count = (key: 'wins' | 'disposals' | 'resets'): number =>
    cells.reduce((total, cell) => total + cell[key], 0);
  const worst = cells
    .filter(({ lost }) => lost > 0)
    .sort((one, other) => other.lost - one.lost)
    .slice(0, 3);
  return [
    `${rowName(map.rows[row])}: at the end, ${lossInWords(panel.losses[row])}`,
    `${plural(count('wins'), 'win')}, ${plural(count('disposals'), 'disposal')}, ${plural(count('resets'), panel.lighterName)}`,
    ...worst.map(({ lost, column }) => `${num(lost)} lost at ${columnName(map.columns[column])}`),
  ].join('\n');
}
