import type { StreakAnalysis } from '../../../shared/run/analysis.ts';
import type { MixturePart } from '../../../shared/frames/probes.ts';
import type { Intake } from '../../../shared/run/step.ts';
import { a, f, resetChance } from '../analysis/analysis.ts';

/** Remark 3's list for one weight level, rebuilt from the vertex's history. */
export function mixtureAt(
  analysis: StreakAnalysis,
  history: Intake[],
  level: number,
): MixturePart[] {
  // `carried` is E[c; x]: the chance of this x times the mean of c given it.
  let parts = [{ x: 0, chance: 1, carried: 1 }];
  for (const { weight, share } of history) {
    if (level <= weight) {
      for (const part of parts) part.x += share;
      continue;
    }
    const chance = resetChance(analysis, share);
    const restarted = { x: 0, chance: 0, carried: 0 };
    for (const part of parts) {
      const moved = part.x === 0 ? 1 : chance;
      restarted.chance += moved * part.chance;
      restarted.carried += moved * part.carried * f(analysis, part.x);
      part.chance *= 1 - moved;
      part.carried *= 1 - moved;
    }
    parts = [...parts, restarted].filter((part) => part.chance > 0);
  }
  return parts.map(({ x, chance, carried }) => ({
    x,
    chance,
    c: carried / chance,
    y: carried * f(analysis, x),
    alpha: carried * a(analysis, x),
  }));
}
