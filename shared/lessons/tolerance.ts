import type { Target } from './lesson.ts';
import { num } from '../basics/numbers.ts';

/** "1%" or "0.05". A relative tolerance is never given as an amount, which would tell the answer. */
export function toleranceInWords({ tolerance, percent }: Target): string {
  return percent === undefined ? num(tolerance, 3) : `${num(percent)}%`;
}
