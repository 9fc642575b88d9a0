import type { PuzzleOutcome } from '../../../shared/plots/theory.ts';
import { twoWayAnalysis } from './analysis.ts';

/** Lemma 2.1: because of the three rounds below, no γ-OCS has a higher γ. */
export const PUZZLE_CEILING = 1 / 3;

/** The sharper bound on a γ-OCS that Section 2.4 reports from Gao et al. */
export const QUALITY_CEILING = 1 / 4;

/**
 * The rounds (a, b), (b, c), (a, b). `second` is the chance that round 2 makes up for round 1, and
 * `third` the chance of a in round 3 after the winners b, c. After any other two winners, round 3
 * can both stay fair and avoid every miss.
 */
export function threeRounds(second: number, third: number): PuzzleOutcome {
  const bThenC = second / 2;
  const misses: PuzzleOutcome['misses'] = [(1 - second) / 2, bThenC * third, bThenC * (1 - third)];
  // Definition 2 allows (1 − γ)/4 for two appearances running.
  const quality = 1 - 4 * Math.max(...misses);
  return { misses, quality, gamma: twoWayAnalysis(Math.max(0, quality)).gamma };
}
