import { greatest } from '../../../shared/arrays.ts';

import { widest } from '../../figure/measure.ts';

export interface Column {
  left: number;
  right: number;
}

/** Where everything on the stage goes. Lanes and nodes share it, which keeps them in line. */
export interface StageLayout {
  levels: Column;
  /** Null for an algorithm that has no selector. */
  sequence: Column | null;
  offlineX: number;
  onlineX: number;
  width: number;
  laneHeight: number;
  /** Too low for a row of ticks under each plot. */
  isCompact: boolean;
  /** The top of a lane's plot and its height, from the top of the lane. */
  plot: { top: number; height: number };
  laneTop(index: number): number;
  nodeY(index: number): number;
  arrivalY(index: number): number;
  nodeRadius: number;
  arrivalRadius: number;
  /** Whether the arrivals' labels stand beside their nodes, and not inside. */
  labelsBeside: boolean;
}

const HEADING = 22;
const NAME_LINE = 18;
const TALLEST_LANE = 210;
export const DUMMY_HEIGHT = 34;

/** The little of a frame that the layout depends on. It seldom changes from one step to the next. */
export interface StageNeeds {
  lanes: number;
  labels: string[];
  hasDummy: boolean;
  hasSequence: boolean;
}

export function stageLayout(
  { lanes, labels, hasDummy, hasSequence }: StageNeeds,
  width: number,
  height: number,
): StageLayout {
  const room = height - HEADING;
  const laneHeight = Math.min(
    TALLEST_LANE,
    (room - (hasDummy ? DUMMY_HEIGHT : 0)) / Math.max(1, lanes),
  );
  const isCompact = laneHeight < 72;
  const top = isCompact ? NAME_LINE - 2 : NAME_LINE + 6;
  const plot = { top, height: Math.max(4, laneHeight - top - (isCompact ? 4 : 21)) };

  const pitch = Math.min(130, (room - 8) / Math.max(1, labels.length));
  const arrivalRadius = Math.min(16, pitch * 0.38);

  const longest = greatest(labels.map((label) => label.length));
  const labelsBeside = arrivalRadius < 13 || longest > 3;
  // A fixed width for long names, so that the graph stands still while they scroll by.
  const labelRoom = labelsBeside ? (longest > 8 ? width * 0.17 : widest(labels, 80)) + 8 : 6;
  const onlineX = width - labelRoom - arrivalRadius;

  const levelsRight = onlineX * (hasSequence ? 0.35 : 0.55);
  const sequence = hasSequence ? { left: levelsRight + 22, right: onlineX * 0.635 } : null;
  const nodeRadius = Math.min(17, laneHeight * 0.33);
  const laneTop = (index: number): number => HEADING + index * laneHeight;
  return {
    levels: { left: 20, right: levelsRight },
    sequence,
    offlineX: (sequence?.right ?? levelsRight + 10) + nodeRadius + 12,
    onlineX,
    width,
    laneHeight,
    isCompact,
    plot,
    laneTop,
    nodeY: (index) => laneTop(index) + (isCompact ? laneHeight / 2 : plot.top + plot.height / 2),
    arrivalY: (index) => HEADING + 4 + (index + 0.5) * pitch,
    nodeRadius,
    arrivalRadius,
    labelsBeside,
  };
}
