// Where the map's claims and arrows go: in rows under the theorem, or on a phone in one column.
import { path } from 'd3';
import { sum } from '../../../shared/basics/arrays.ts';
import { CLAIM_NAMES, type ClaimName, CLAIMS } from '../../../shared/lessons/claims.ts';
import { textWidth } from '../../figure/measure.ts';
import { arrow } from '../../figure/paths.ts';

export interface Box {
  name: ClaimName;
  left: number;
  top: number;
  width: number;
  height: number;
  lines: string[];
}

/** From a claim to one that uses it. */
export interface Link {
  from: ClaimName;
  to: ClaimName;
  path: string;
}

export interface Layout {
  boxes: Box[];
  links: Link[];
}

export const LINE = 15;
export const PADDING = 8;
/** Room at a box's left for the mark that says how much of it has been read. */
export const INDENT = 26;
const EDGE = 3;

/** Each claim's left and right side, in hundredths of the width. Placed so that no arrow crosses a box. */
const ROWS: Partial<Record<ClaimName, [number, number]>>[] = [
  { theorem: [28, 72] },
  { duality: [0, 24], below: [26, 49], above: [51, 74], primal: [76, 100] },
  { covering: [2, 27], gap: [56, 87] },
  { shape: [22, 51], streak: [67, 100] },
  { tournament: [8, 36], multiply: [42, 68], entries: [74, 100] },
];

/** From the theorem down, so that a claim comes before all that it uses. */
export const TOP_DOWN: ClaimName[] = [
  'theorem',
  'duality',
  'below',
  'above',
  'covering',
  'primal',
  'gap',
  'streak',
  'shape',
  'multiply',
  'tournament',
  'entries',
];

const USES = CLAIM_NAMES.flatMap((to) => CLAIMS[to].uses.map((from) => ({ from, to })));

function wrapped(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

function boxOf(name: ClaimName, left: number, width: number): Box {
  const lines = wrapped(CLAIMS[name].title, width - INDENT - PADDING / 2);
  return { name, left, top: 0, width, height: LINE * (lines.length + 1) + 1.5 * PADDING, lines };
}

/** Spreads the rows over the height, with equal gaps. */
function stacked(rows: Box[][], height: number): Box[] {
  const heights = rows.map((row) => Math.max(...row.map((box) => box.height)));
  const gap = (height - 2 * EDGE - sum(heights)) / (rows.length - 1);
  return rows.flatMap((row, index) => {
    const top = EDGE + sum(heights.slice(0, index)) + gap * index;
    return row.map((box) => ({ ...box, top, height: heights[index] }));
  });
}

function linked(boxes: Box[], draw: (from: Box, to: Box) => string): Layout {
  const byName = Object.fromEntries(boxes.map((box) => [box.name, box]));
  return {
    boxes,
    links: USES.map((use) => ({ ...use, path: draw(byName[use.from], byName[use.to]) })),
  };
}

const middleOf = ({ left, width }: Box): number => left + width / 2;

/** A point of a box's top or bottom side that leans towards another box. */
function portOf(box: Box, other: Box): number {
  const lean = (middleOf(other) - middleOf(box)) / 2;
  return middleOf(box) + 0.42 * box.width * Math.tanh(lean / (0.42 * box.width));
}

function straight(from: Box, to: Box): string {
  if (from.top === to.top) {
    const y = from.top + from.height / 2;
    return from.left < to.left
      ? arrow(from.left + from.width, y, to.left - 2, y)
      : arrow(from.left, y, to.left + to.width + 2, y);
  }
  // It passes the gap's box on the right.
  if (from.name === 'streak' && to.name === 'primal') {
    const x = to.left + 0.75 * to.width;
    return arrow(x, from.top, x, to.top + to.height + 2);
  }
  return arrow(portOf(from, to), from.top, portOf(to, from), to.top + to.height + 2);
}

export function inRows(width: number, height: number): Layout {
  const unit = (width - 2 * EDGE) / 100;
  const rows = ROWS.map((row) =>
    TOP_DOWN.flatMap((name) => {
      const sides = row[name];
      return sides ? boxOf(name, EDGE + unit * sides[0], unit * (sides[1] - sides[0])) : [];
    }),
  );
  return linked(stacked(rows, height), straight);
}

const GUTTER = 76;

/** A longer arc leaves its box higher up, and swings wider. */
function arc(from: Box, to: Box): string {
  const span = TOP_DOWN.indexOf(from.name) - TOP_DOWN.indexOf(to.name);
  if (span === 1) return arrow(from.left + 13, from.top, from.left + 13, to.top + to.height + 1, 5);
  const start = from.top + 4 * span;
  const end = to.top + to.height - 5.5 * span + 2;
  const x = GUTTER - 8 - 12 * span;
  const curve = path();
  curve.moveTo(GUTTER, start);
  curve.bezierCurveTo(x, start, x, end, GUTTER - 7, end);
  return curve.toString() + arrow(GUTTER - 7, end, GUTTER - 2, end, 5);
}

export function inColumn(width: number, height: number): Layout {
  const rows = TOP_DOWN.map((name) => [boxOf(name, GUTTER, width - GUTTER - EDGE)]);
  return linked(stacked(rows, height), arc);
}
