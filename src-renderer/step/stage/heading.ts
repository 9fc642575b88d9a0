import type { Lane } from '../../../shared/frames/frame.ts';
import { num } from '../../../shared/basics/numbers.ts';
import type { Holding } from '../../../shared/run/run-reader.ts';
import { textWidth, widest } from '../../figure/measure.ts';

export const SWATCH = 14;
export const SYMBOL = 27;
const ARROW = 18;
const LEAST_NAME = 70;
const STEP = 16;

/** Words are given room in steps, so that the columns stand still while lanes come and go. */
function roomFor(texts: string[]): number {
  const width = widest(texts, Infinity);
  const step = width > STEP / 2 ? STEP : STEP / 2;
  return Math.ceil(width / step) * step;
}

/** The widths of a name, of a number, and of the words for what is held. */
export interface HeadingNeeds {
  name: number;
  number: number;
  held: number;
}

/** The columns of the line above each plot. All lanes share them. */
export interface HeadingLayout {
  nameRoom: number;
  /** From one area's swatch to the next. */
  pitch: number;
  /** From an area's swatch to what this step added to it. Null if there is no room for that. */
  gainOffset: number | null;
  hasHeld: boolean;
}

export function heldWords({ weight }: Holding): string {
  return `holds ${num(weight)}`;
}

export function headingNeeds(lanes: Lane[]): HeadingNeeds {
  // Sized by the axis and not by the values, so that nothing shifts while they change.
  const isLong = lanes.some(({ axisMax }) => axisMax < 0.1 || axisMax >= 1e4);
  return {
    name: roomFor(lanes.map(({ label }) => label)),
    number: textWidth(isLong ? '0.00000' : '0.00') + 8,
    held: roomFor(lanes.flatMap(({ held }) => (held ? [heldWords(held)] : []))),
  };
}

/** Where room is short, the name comes first, then what is held, and last the gains. */
export function headingLayout({ name, number, held }: HeadingNeeds, width: number): HeadingLayout {
  const area = SWATCH + SYMBOL + number;
  const gain = number + ARROW;
  const leastName = Math.min(LEAST_NAME, name);

  let room = width - 2 * area - 18;
  const hasHeld = room - held > leastName;
  if (hasHeld) room -= held;
  const hasGains = room - 2 * gain > leastName;
  if (hasGains) room -= 2 * gain;
  return {
    nameRoom: Math.min(name, Math.max(STEP, room)),
    pitch: area + (hasGains ? gain : 0),
    gainOffset: hasGains ? area : null,
    hasHeld,
  };
}
