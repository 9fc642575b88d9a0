import type {
  MapCell,
  MapPanel,
  MapRow,
  MapWindow,
  RunMap,
  Stretch,
} from '../../../shared/frames/overview.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import { ratiosAfter, split } from './bins.ts';
import { NOBODY } from './nearest-optimum.ts';
import { FLAGS, type LabelledTrace, lossOf, type Trace } from './trace.ts';

/** Moved back if it runs off the end, as after an edit. */
function within({ from, to }: Stretch, total: number): Stretch {
  const length = Math.min(Math.max(1, to - from), total);
  const first = Math.min(from, total - length);
  return { from: first, to: first + length };
}

function windowIn({ steps, offline }: LabelledTrace, wanted?: MapWindow): MapWindow {
  if (!wanted) return { from: 0, to: steps.count, top: 0, bottom: offline.length };
  const places = within({ from: wanted.top, to: wanted.bottom }, offline.length);
  return { ...within(wanted, steps.count), top: places.from, bottom: places.to };
}

/** Marks the vertices that have a share or their optimal edge in the stretch. */
function activeIn(traces: Trace[], { from, to }: Stretch): Uint8Array {
  const isActive = new Uint8Array(traces[0].held.weight.length);
  for (const { steps, shares, optimal } of traces) {
    optimal.arrival.forEach((arrival, vertex) => {
      if (arrival >= from && arrival < to) isActive[vertex] = 1;
    });
    for (const vertex of shares.vertex.subarray(steps.firstShare[from], steps.firstShare[to]))
      isActive[vertex] = 1;
  }
  return isActive;
}

/** Pinned vertices come first, a row each. Idle ones are left out unless all fit. */
function rowsOf(
  trace: LabelledTrace,
  isActive: Uint8Array,
  { top, bottom }: MapWindow,
  wanted: Checked<'runMap'>,
): { rows: MapRow[]; rowOf: Int32Array } {
  const { offline, byLoss } = trace;
  const order = wanted.order === 'loss' ? byLoss : byLoss.map((_, vertex) => vertex);
  const pinned = [...new Set(wanted.pinned)].filter((vertex) => vertex < offline.length);
  const room = Math.max(2, wanted.rows - pinned.length);
  const places: number[] = [];
  for (let place = top; place < bottom; place++) {
    const vertex = order[place];
    if ((offline.length <= room || isActive[vertex]) && !pinned.includes(vertex))
      places.push(place);
  }
  const groups = [
    ...pinned.map((vertex) => [order.indexOf(vertex)]),
    ...split({ from: 0, to: places.length }, room).map(({ from, to }) => places.slice(from, to)),
  ];

  const rowOf = new Int32Array(offline.length).fill(NOBODY);
  const rows = groups.map((group, row): MapRow => {
    for (const place of group) rowOf[order[place]] = row;
    const vertex = order[group[0]];
    return {
      top: group[0],
      bottom: group[group.length - 1] + 1,
      vertices: group.length,
      vertex,
      label: offline[vertex],
      isPinned: row < pinned.length,
    };
  });
  return { rows, rowOf };
}

function panelOf(trace: Trace, columns: Stretch[], rows: number, rowOf: Int32Array): MapPanel {
  const { settings, guarantee, lighterName, steps, shares, optimal } = trace;
  const cells = new Map<number, MapCell>();
  const cellAt = (row: number, column: number, weight: number): MapCell => {
    const key = row * columns.length + column;
    let cell = cells.get(key);
    if (!cell) {
      cell = {
        row,
        column,
        weight,
        share: 0,
        wins: 0,
        disposals: 0,
        resets: 0,
        optimal: 0,
        lost: 0,
      };
      cells.set(key, cell);
    }
    cell.weight = Math.max(cell.weight, weight);
    return cell;
  };

  const columnOf = new Int32Array(steps.count).fill(NOBODY);
  columns.forEach(({ from, to }, column) => {
    columnOf.fill(column, from, to);
    for (let index = steps.firstShare[from]; index < steps.firstShare[to]; index++) {
      const row = rowOf[shares.vertex[index]];
      if (row === NOBODY) continue;
      const cell = cellAt(row, column, shares.weight[index]);
      const flags = shares.flags[index];
      cell.share += shares.share[index];
      if (flags & FLAGS.won) cell.wins++;
      if (flags & FLAGS.disposal) cell.disposals++;
      if (flags & FLAGS.lighter) cell.resets++;
    }
  });

  const losses = new Array<number>(rows).fill(0);
  rowOf.forEach((row, vertex) => {
    if (row === NOBODY) return;
    const loss = lossOf(trace, vertex);
    losses[row] += loss;
    const column = columnOf[optimal.arrival[vertex]] ?? NOBODY;
    if (column === NOBODY) return;
    const cell = cellAt(row, column, optimal.weight[vertex]);
    cell.optimal++;
    cell.lost += Math.max(0, loss);
  });

  return {
    settings,
    guarantee,
    lighterName,
    cells: [...cells].sort(([one], [other]) => one - other).map(([, cell]) => cell),
    ratios: columns.map((column) => ratiosAfter(trace, column)),
    losses,
  };
}

export function runMap(trace: LabelledTrace, wanted: Checked<'runMap'>, rival?: Trace): RunMap {
  const traces = rival ? [trace, rival] : [trace];
  const window = windowIn(trace, wanted.window);
  const columns = split(window, wanted.columns).map(({ from, to }) => ({
    from,
    to,
    label: to - from === 1 ? trace.online[from] : null,
  }));
  const { rows, rowOf } = rowsOf(trace, activeIn(traces, window), window, wanted);
  return {
    window,
    columns,
    rows,
    panels: traces.map((one) => panelOf(one, columns, rows.length, rowOf)),
  };
}
