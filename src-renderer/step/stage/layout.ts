import { greatest } from '../../../shared/basics/arrays.ts';
import { hasShares } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import type { Hideable } from '../../../shared/lessons/lesson.ts';
import { initials, widest } from '../../figure/measure.ts';
import { type HeadingLayout, headingLayout, type HeadingNeeds, headingNeeds } from './heading.ts';

export interface Column {
  left: number;
  right: number;
}

/** Where everything on the stage goes. Lanes and nodes share it, which keeps them in line. */
export interface StageLayout {
  shows: (layer: Hideable) => boolean;
  /** Whether the lanes have a plot of y or α. */
  hasPlots: boolean;
  /** Whether they have that, or a win sequence. */
  hasLanes: boolean;
  /** For the names that stand beside their nodes when there are no lanes. */
  nameRoom: number;
  levels: Column;
  /** Null for an algorithm that has no selector. */
  sequence: Column | null;
  lanesRight: number;
  heading: HeadingLayout;
  offlineX: number;
  onlineX: number;
  width: number;
  laneHeight: number;
  /** Too low for a row of ticks under each plot. One number then ends the axis. */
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
const WIDEST_GRAPH = 520;
const LABEL_STEP = 16;
/** Between a plot and its win sequence. */
const GUTTER = 22;
export const DUMMY_HEIGHT = 34;

/** The little of a frame that the layout depends on. It seldom changes from one step to the next. */
export interface StageNeeds {
  lanes: number;
  arrivals: number;
  /** The width of the arrivals' labels. Null if they are long, and get a part of the stage's. */
  labelWidth: number | null;
  /** Whether each of those labels would fit inside a node. */
  hasShortLabels: boolean;
  heading: HeadingNeeds;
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
    heading: headingNeeds(lanes),
    hasDummy: hasSequence && dummy !== null,
    hasSequence,
    hidden,
    nameRoom: !hasLanes && names.some((name) => initials(name) !== name) ? widest(names, 90) : 0,
  };
}

export function stageLayout(needs: StageNeeds, width: number, height: number): StageLayout {
  const { lanes, arrivals, labelWidth, hasDummy, hasSequence, hidden, nameRoom } = needs;
  const shows = (layer: Hideable): boolean => !hidden.includes(layer);
  const hasPlots = shows('y') || shows('alpha');
  const room = height - HEADING;
  const laneHeight = Math.min(
    TALLEST_LANE,
    Math.max(0, room - (hasDummy ? DUMMY_HEIGHT : 0)) / Math.max(1, lanes),
  );
  const isCompact = laneHeight < 72;
  const top = isCompact ? NAME_LINE - 2 : NAME_LINE + 6;
  const plot = { top, height: Math.max(4, laneHeight - top - (isCompact ? 4 : 21)) };

  const pitch = Math.min(130, Math.max(0, room - 8) / Math.max(1, arrivals));
  const arrivalRadius = Math.min(16, pitch * 0.38);

  const labelsBeside = arrivalRadius < 13 || !needs.hasShortLabels;
  const labelRoom = labelsBeside ? (labelWidth ?? width * 0.17) + 8 : 6;
  // A graph that stands alone keeps to the middle, where its edges stay steep enough to follow.
  const margin = hasPlots || hasSequence ? 0 : Math.max(0, (width - WIDEST_GRAPH) / 2);
  const onlineX = width - margin - labelRoom - arrivalRadius;

  const isFull = hasPlots && hasSequence;
  const lanesRight = shows('graph') ? onlineX * (isFull ? 0.635 : 0.55) : width - 18;
  const levelsRight = isFull ? lanesRight * (0.35 / 0.635) : lanesRight;
  const plotRight = levelsRight - (isCompact ? needs.heading.number - GUTTER + 2 : 0);
  const sequence = hasSequence
    ? { left: hasPlots ? levelsRight + GUTTER : 20, right: lanesRight }
    : null;
  // With no lanes, long names stand to the left of their nodes.
  const graphLeft =
    hasPlots || hasSequence ? lanesRight + (hasSequence ? 0 : 10) : margin + nameRoom;
  const nodeRadius = Math.min(17, laneHeight * 0.33);
  const laneTop = (index: number): number => HEADING + index * laneHeight;
  return {
    shows,
    hasPlots,
    hasLanes: hasPlots || hasSequence,
    nameRoom,
    levels: { left: 20, right: plotRight },
    sequence,
    lanesRight,
    heading: headingLayout(needs.heading, lanesRight - 20),
    offlineX: shows('graph') ? graphLeft + nodeRadius + 12 : width,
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
