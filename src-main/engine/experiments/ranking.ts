import type { Arrival } from '../../../shared/run/instance.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { Coins, PURPOSE } from '../coins.ts';
import type { FreeDisposal } from '../matcher/free-disposal.ts';

export const RANKING_GAMMA = 1 - 1 / Math.E;

/**
 * Karp, Vazirani and Vazirani's Ranking, weighted as by Aggarwal, Goel, Karande and Mehta. Each
 * offline vertex draws one u, which discounts all its gains by 1 − e^(u − 1).
 */
export function matchByRank(
  online: readonly Arrival[],
  seed: number,
  matching: FreeDisposal,
): void {
  const coins = new Coins(seed, PURPOSE.ranks);
  const { held } = matching;
  const discounts = held.map((_, vertex) => -Math.expm1(coins.uniform(vertex, 0) - 1));
  for (const { edges } of online) {
    let [winner, winningWeight, best] = [DUMMY, 0, 0];
    for (const { vertex, weight } of edges) {
      const bid = (weight - held[vertex]) * discounts[vertex];
      if (bid > best) [winner, winningWeight, best] = [vertex, weight, bid];
    }
    if (winner !== DUMMY) matching.match(winner, winningWeight);
  }
}
