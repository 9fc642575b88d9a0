import { box } from '../../figure/paths.ts';

interface Place {
  left: number;
  bottom: number;
  pitch: number;
  /** That of an entry of 1. */
  height: number;
}

/** Even the least entry is seen. */
const LOWEST = 1.5;

/** Entries of a win sequence as bars in one path. */
export function entryBars(entries: number[], { left, bottom, pitch, height }: Place): string {
  return entries
    .map((entry, index) => {
      const from = left + index * pitch;
      return box(from, bottom - Math.max(LOWEST, entry * height), from + 0.8 * pitch, bottom);
    })
    .join('');
}
