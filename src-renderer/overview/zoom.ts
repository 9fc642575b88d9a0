import type { MapWindow, RunMap, Stretch } from '../../shared/frames/overview.ts';

export interface CellPlace {
  row: number;
  column: number;
}

const ZOOM = 5;

/** A stretch of this length about the middle, moved as little as keeps it within the bounds. */
export function centred(middle: number, length: number, bounds: Stretch): Stretch {
  const wanted = Math.round(middle - length / 2);
  const from = Math.max(bounds.from, Math.min(wanted, bounds.to - length));
  return { from, to: Math.min(bounds.to, from + length) };
}

/** Fewer arrivals, about this place in time. An odd number of them has one in the middle. */
export function closer(window: MapWindow, middle: number): MapWindow {
  const length = 2 * Math.floor((window.to - window.from) / ZOOM / 2 + 0.5) + 1;
  return { ...window, ...centred(middle, length, window) };
}

/** By half its length, so that the eye has something to hold on to. */
export function shifted(window: MapWindow, direction: 1 | -1, steps: number): MapWindow {
  const { from, to } = window;
  const middle = (from + to) / 2 + direction * Math.ceil((to - from) / 2);
  return { ...window, ...centred(middle, to - from, { from: 0, to: steps }) };
}

/** The rectangle between two cells. Pinned rows are always shown, so they set no bounds. */
export function spanning(map: RunMap, one: CellPlace, other: CellPlace): MapWindow {
  const between = <Item>(items: Item[], axis: keyof CellPlace): Item[] =>
    items.slice(
      Math.max(0, Math.min(one[axis], other[axis])),
      Math.max(one[axis], other[axis]) + 1,
    );
  const columns = between(map.columns, 'column');
  const rows = between(map.rows, 'row').filter(({ isPinned }) => !isPinned);
  return {
    from: columns[0].from,
    to: columns[columns.length - 1].to,
    top: rows.at(0)?.top ?? map.window.top,
    bottom: rows.at(-1)?.bottom ?? map.window.bottom,
  };
}

/** Closer about a cell, on each side on which it holds several. Null if it is a single edge. */
export function into(map: RunMap, { row, column }: CellPlace): MapWindow | null {
  const { from, to } = map.columns[column];
  const [isLong, isTall] = [to - from > 1, (map.rows.at(row)?.vertices ?? 1) > 1];
  if (!isLong && !isTall) return null;
  const reach = Math.floor(map.rows.length / ZOOM / 2);
  const { top, bottom } = isTall
    ? spanning(map, { row: row - reach, column }, { row: row + reach, column })
    : map.window;
  return { ...(isLong ? closer(map.window, (from + to) / 2) : map.window), top, bottom };
}
