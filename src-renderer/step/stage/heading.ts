import type { Lane } from '../../../shared/frame.ts';
import { textWidth, widest } from '../../figure/measure.ts';

export const SWATCH = 14;
export const SYMBOL = 27;
const ARROW = 18;
const LEAST_NAME = 70;
/** Names are given room in steps, so that the columns stand still while lanes come and go. */
const NAME_STEP = 16;

export interface HeadingNeeds {
  name: number;
  number: number;
  isHolding: boolean;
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

export function headingNeeds(lanes: Lane[]): HeadingNeeds {
  const labels = lanes.map(({ label }) => label);
  // Sized by the axis and not by the values, so that nothing shifts while they change.
  const isLong = lanes.some(({ axisMax }) => axisMax < 0.1 || axisMax >= 1e4);
  return {
    name: Math.ceil(widest(labels, Infinity) / NAME_STEP) * NAME_STEP,
    number: textWidth(isLong ? '0.00000' : '0.00') + 8,
    isHolding: lanes.some(({ held }) => held !== null),
  };
}

/** Where room is short, the name comes first, then what is held, and last the gains. */
export function headingLayout(
  { name, number, isHolding }: HeadingNeeds,
  width: number,
): HeadingLayout {
  const area = SWATCH + SYMBOL + number;
  const gain = number + ARROW;
  const held = textWidth('holds ') + number;
  const leastName = Math.min(LEAST_NAME, name);

  let room = width - 2 * area - 18;
  const hasHeld = isHolding && room - held > leastName;
  if (hasHeld) room -= held;
  const hasGains = room - 2 * gain > leastName;
  if (hasGains) room -= 2 * gain;
  return {
    nameRoom: Math.max(NAME_STEP, Math.min(name, room)),
    pitch: area + (hasGains ? gain : 0),
    gainOffset: hasGains ? area : null,
    hasHeld,
  };
}
