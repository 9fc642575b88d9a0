import { plural, quoted } from '../../../shared/run/words.ts';
import type { Variation } from '../lessons/sets.ts';

/** How many sets a hand-out carries, and why the others were left out. */
export function aboutSets(title: string, { sets, leftOut, cautions }: Variation): string[] {
  if (sets.length === 0) return [];
  const missing = leftOut.reduce((sum, { count }) => sum + count, 0);
  return [
    `${quoted(title)} carries ${plural(sets.length, 'set')} of weights, with ${missing || 'none'} left out.`,
    ...leftOut.map(({ count, why }) => `In ${plural(count, 'set')}, ${why}.`),
    ...cautions,
  ];
}
