import { MAP_LIMITS, type RunMap } from '../../shared/frames/overview.ts';
import { widest } from '../figure/measure.ts';

/** Where the parts of the map go, in the figure's units. Each run has one panel. */
export interface MapLayout {
  /** The room for the rows' names. */
  left: number;
  panelPitch: number;
  plotWidth: number;
  /** The room to the right of a plot, for the losses. */
  margin: number;
  strip: { top: number; bottom: number };
  top: number;
  bottom: number;
  cellWidth: number;
  cellHeight: number;
}

const NAMES = { least: 44, most: 130 };
const LEAST_CELL = { width: 8, height: 14 };
const TALLEST_ROW = 120;
const AXIS = 38;

const marginOf = (panels: number): number => (panels > 1 ? 70 : 96);
const stripBottom = (height: number): number => 22 + Math.max(48, Math.min(110, 0.16 * height));
const topOf = (height: number): number => stripBottom(height) + 30;

/** How many rows and columns can be told apart in a figure of this size. */
export function resolution(
  width: number,
  height: number,
  panels: number,
): Record<'rows' | 'columns', number> {
  const fitting = (room: number, least: number, most: number): number =>
    Math.max(2, Math.min(most, Math.floor(room / least)));
  const plotWidth = (width - NAMES.most) / panels - marginOf(panels);
  return {
    rows: fitting(height - topOf(height) - AXIS, LEAST_CELL.height, MAP_LIMITS.rows),
    columns: fitting(plotWidth, LEAST_CELL.width, MAP_LIMITS.columns),
  };
}

export function mapLayout(
  { rows, columns, panels }: RunMap,
  names: string[],
  width: number,
  height: number,
): MapLayout {
  const left = Math.max(NAMES.least, widest(names, Math.min(NAMES.most, 0.2 * width) - 10) + 10);
  const panelPitch = (width - left) / panels.length;
  const margin = marginOf(panels.length);
  const plotWidth = Math.max(1, panelPitch - margin);
  const top = topOf(height);
  const count = Math.max(1, rows.length);
  const cellHeight = Math.max(1, Math.min(TALLEST_ROW, (height - top - AXIS) / count));
  return {
    left,
    panelPitch,
    plotWidth,
    margin,
    strip: { top: 26, bottom: stripBottom(height) },
    top,
    bottom: top + count * cellHeight,
    cellWidth: plotWidth / Math.max(1, columns.length),
    cellHeight,
  };
}
