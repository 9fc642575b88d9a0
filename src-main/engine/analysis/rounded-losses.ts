import type { Parameters } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import { firedExcesses, MOST_EXCESS, totalsAtFirings } from './excess.ts';
import { SCORE_CAP } from './win-distribution.ts';

/** A rounded table: the chance of losing with a total excess up to `top`, and above the one before. */
type Losses = { top: number; loss: number }[];

/** The chance of moving from one charge to another over some draws, and losing their round. */
export function roundedLosses(
  parameters: Parameters,
): (draws: number, losses: Losses) => number[][] {
  const { p } = parameters;
  const excesses = firedExcesses(parameters);
  const charges = range(SCORE_CAP + 1);
  // After its first firing a sequence starts afresh from charge 0.
  const atMost = totalsAtFirings(parameters, [1]).map((masses) => {
    let mass = 0;
    return masses.map((next) => (mass += next));
  });

  /** Given the first firing's excess: the chance of firing `later` steps after it, and losing. */
  function losing(losses: Losses, first: number, later: number): number {
    let [chance, counted] = [0, 0];
    for (const { top, loss } of losses) {
      if (top < first) continue;
      const mass = atMost[later][top === MOST_EXCESS ? top : top - first];
      chance += (mass - counted) * loss;
      counted = mass;
    }
    return chance;
  }

  return (draws, losses) => {
    const byFirst = excesses.map((first) => range(draws).map((k) => losing(losses, first, k)));
    return charges.map((from) => {
      const row = charges.map(() => 0);
      row[Math.min(from + draws, SCORE_CAP)] = (1 - p) ** draws * losses[0].loss;
      // Idle steps come before the first firing and after the last.
      for (let before = 0; before < draws; before++) {
        const byLater = byFirst[Math.min(from + before, SCORE_CAP)];
        for (let after = 0; before + after < draws; after++) {
          const chance = p * (1 - p) ** (before + after);
          row[Math.min(after, SCORE_CAP)] += chance * byLater[draws - 1 - before - after];
        }
      }
      return row;
    });
  };
}
