import { greatest } from '../../../shared/basics/arrays.ts';
import { hasShares } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import type { Hideable } from '../../../shared/lessons/lesson.ts';
import { initials, textWidth, widest } from '../../figure/measure.ts';
import type { Height } from './stairs.ts';

export interface Column {
  left: number;
  right: number;
}

/** Where everything on the stage goes. Lanes and nodes share it, which keeps them in line. */
export interface StageLayout {
  shows: (layer: Hideable) => boolean;
  /** Whether there are plots, or win sequences. */
  hasLanes: boolean;
  /** For the names that stand beside their nodes when there are no lanes. */
  nameRoom: number;
  /** Of y and of α, or of the one that is in sight. */
  plots: (Column & { height: Height })[];
  plotWidth: number;
  plotsRight: number;
  /** Whether the lanes' axes of weights may differ. If not, the last lane's ticks serve them all. */
  hasOwnAxes: boolean;
  /** Null for an algorithm that has no selector. */
  sequence: Column | null;
  lanesRight: number;
  /** The most that a name may take of its lane's heading. */
  nameWidth: number;
  offlineX: number;
  onlineX: number;
  width: number;
  laneHeight: number;
  /** Too low for a row of words under each lane. */
  isCompact: boolean;
  /** The top of a lane's plot and its height, from the top of the lane. */
  plot: { top: number; height: number };
  laneTop(index: number): number;
  dummyTop: number;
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
const WIDEST_GRAPH = 520;
const LABEL_STEP = 16;
const LEFT = 16;
/** Between a lane's columns. */
const GUTTER = 20;
const TICKS = 17;
/** Widths, against that of one plot. */
const [SEQUENCE_PART, GRAPH_PART] = [0.9, 1.35];
export const DUMMY_HEIGHT = 34;

/** The little of a frame that the layout depends on. It seldom changes from one step to the next. */
export interface StageNeeds {
  lanes: number;
  arrivals: number;
  /** The width of the arrivals' labels. Null if they are long, and get a part of the stage's. */
  labelWidth: number | null;
  /** Whether each of those labels would fit inside a node. */
  hasShortLabels: boolean;
  /** The width of a lane's numbers. */
  numberWidth: number;
  hasOwnAxes: boolean;
  hasDummy: boolean;
  hasSequence: boolean;
  hidden: Hideable[];
  /** The width of the offline vertices' names, if they must stand beside their nodes. */
  nameRoom: number;
}

export function stageNeeds(
  { lanes, arrivals, dummy, settings }: Frame,
  hidden: Hideable[],
): StageNeeds {
  const hasSequence = hasShares(settings) && !hidden.includes('sequence');
  const hasLanes = hasSequence || !hidden.includes('y') || !hidden.includes('alpha');
  const names = lanes.map(({ label }) => label);
  const labels = arrivals.map(({ label }) => label);
  const longest = greatest(labels.map((label) => label.length));
  return {
    lanes: lanes.length,
    arrivals: arrivals.length,
    // Fixed or in steps, so that the graph stands still while the labels scroll by.
    labelWidth: longest > 8 ? null : Math.ceil(widest(labels, 80) / LABEL_STEP) * LABEL_STEP,
    hasShortLabels: longest <= 3,
    // Sized by the axis and not by the values, so that nothing shifts while they change.
    numberWidth: textWidth(
      lanes.some(({ axisMax }) => axisMax < 0.1 || axisMax >= 1e4) ? '0.00000' : '0.000',
    ),
    hasOwnAxes: lanes.some(({ axisMax }) => axisMax !== lanes[0].axisMax),
    hasDummy: hasSequence && dummy !== null,
    hasSequence,
    hidden,
    nameRoom: !hasLanes && names.some((name) => initials(name) !== name) ? widest(names, 90) : 0,
  };
}

export function stageLayout(needs: StageNeeds, width: number, height: number): StageLayout {
  const {
    lanes,
    arrivals,
    labelWidth,
    hasDummy,
    hasSequence,
    hidden,
    nameRoom,
    numberWidth,
    hasOwnAxes,
  } = needs;
  const shows = (layer: Hideable): boolean => !hidden.includes(layer);
  const heights = (['y', 'alpha'] as const).filter(shows);
  const hasLanes = heights.length > 0 || hasSequence;
  const room = height - HEADING;
  const laneRoom = Math.max(0, room - (hasDummy ? DUMMY_HEIGHT : 0));
  const isCompact = laneRoom / Math.max(1, lanes) < 80;
  const laneHeight = Math.min(
    TALLEST_LANE,
    Math.max(0, laneRoom - (isCompact ? TICKS : 0)) / Math.max(1, lanes),
  );
  const top = isCompact ? NAME_LINE - 2 : NAME_LINE + 6;
  const plot = { top, height: Math.max(4, laneHeight - top - (isCompact ? 3 : TICKS + 4)) };

  const pitch = Math.min(130, Math.max(0, room - 8) / Math.max(1, arrivals));
  const arrivalRadius = Math.min(16, pitch * 0.38);

  const labelsBeside = arrivalRadius < 13 || !needs.hasShortLabels;
  const labelRoom = labelsBeside ? (labelWidth ?? width * 0.17) + 8 : 6;
  // A graph that stands alone keeps to the middle, where its edges stay steep enough to follow.
  const margin = hasLanes ? 0 : Math.max(0, (width - WIDEST_GRAPH) / 2);
  const onlineX = width - margin - labelRoom - arrivalRadius;

  const columns = heights.length + (hasSequence ? SEQUENCE_PART : 0);
  const lanesRight = shows('graph') ? onlineX * (columns / (columns + GRAPH_PART)) : width - 18;
  const axisEnd = isCompact && hasOwnAxes && heights.length > 0 ? numberWidth - GUTTER / 2 : 0;
  const columnPitch = (lanesRight - LEFT + GUTTER - axisEnd) / Math.max(columns, SEQUENCE_PART);
  const plotWidth = columnPitch - GUTTER;
  const plotsRight = LEFT + heights.length * columnPitch - GUTTER;
  // With no lanes, long names stand to the left of their nodes.
  const graphLeft = hasLanes ? lanesRight : margin + nameRoom;
  const nodeRadius = Math.min(17, laneHeight * 0.33);
  const laneTop = (index: number): number => HEADING + index * laneHeight;
  return {
    shows,
    hasLanes,
    nameRoom,
    plots: heights.map((height, index) => {
      const left = LEFT + index * columnPitch;
      return { height, left, right: left + plotWidth };
    }),
    plotWidth,
    plotsRight,
    hasOwnAxes,
    sequence: hasSequence ? { left: plotsRight + axisEnd + GUTTER, right: lanesRight } : null,
    lanesRight,
    nameWidth: Math.max(
      16,
      (heights.length > 0 ? plotWidth : lanesRight - LEFT - 20) - numberWidth - 26,
    ),
    offlineX: shows('graph') ? graphLeft + nodeRadius + 12 : width,
    onlineX,
    width,
    laneHeight,
    isCompact,
    plot,
    laneTop,
    dummyTop: laneTop(lanes) + (isCompact ? TICKS : 0),
    nodeY: (index) => laneTop(index) + (isCompact ? laneHeight / 2 : plot.top + plot.height / 2),
    arrivalY: (index) => HEADING + 4 + (index + 0.5) * pitch,
    nodeRadius,
    arrivalRadius,
    labelsBeside,
  };
}
