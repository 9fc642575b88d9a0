import { greatest } from '../../shared/basics/arrays.ts';
import { shortened } from '../../shared/run/words.ts';
import { byText } from '../text/by-text.ts';

const ruler = document.createElement('canvas').getContext('2d');
if (ruler) ruler.font = '620 12px "Inter Variable", system-ui, sans-serif';

const measured = byText((text) => ruler?.measureText(text).width ?? text.length * 7);

/**
 * In a figure's own units, at its usual type size and its boldest weight. Every digit counts as 0,
 * which is about the widest, so that a new number is seldom a new measurement.
 */
export function textWidth(text: string): number {
  return measured(text.replace(/\d/g, '0'));
}

export function widest(texts: string[], limit: number): number {
  return Math.min(limit, greatest(texts.map(textWidth)));
}

/** The text, cut with an ellipsis if it is wider than the room. */
export function fitted(text: string, room: number): string {
  if (textWidth(text) <= room + 0.01) return text;
  let length = Math.min(text.length, Math.ceil(room / 3));
  while (length > 2 && textWidth(shortened(text, length)) > room + 0.01) length--;
  return shortened(text, Math.max(2, length));
}

/** At most three characters that stand for a label inside a node. */
export function initials(label: string): string {
  const letters = [...label.trim()];
  if (letters.length <= 3) return label;
  // The first digits of a number would read as another number.
  if (/^\d+$/.test(label)) return `…${label.slice(-2)}`;
  const words = label.split(/[\s_-]+/).filter(Boolean);
  return words.length > 1
    ? words
        .slice(0, 2)
        .map((word) => [...word][0])
        .join('')
    : letters.slice(0, 2).join('');
}

/** Moves labels as little as needed to keep them a gap apart and within bounds. */
export function spread(wanted: number[], gap: number, low: number, high: number): number[] {
  const order = [...wanted.keys()].sort((left, right) => wanted[left] - wanted[right]);
  const placed = [...wanted];
  let floor = low;
  for (const index of order) floor = (placed[index] = Math.max(placed[index], floor)) + gap;
  let ceiling = high;
  for (const index of order.reverse())
    ceiling = (placed[index] = Math.min(placed[index], ceiling)) - gap;
  return placed;
}
