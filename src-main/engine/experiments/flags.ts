import type { Arrival } from '../../../shared/run/instance.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import type { FreeDisposal } from '../matcher/free-disposal.ts';
import { ShortlistMatcher } from '../matcher/shortlists.ts';
import { FlagSelector } from '../selectors/flags.ts';

/** The part of Flags that does not depend on the coins: each arrival cut down to its pair, and D. */
export function shortlisted(
  arrivals: Arrival[],
  offlineCount: number,
): { arrivals: Arrival[]; dual: number } {
  const matcher = new ShortlistMatcher(offlineCount);
  const pairs = arrivals.map(({ label, edges }) => ({ label, edges: matcher.pairFor(edges) }));
  return { arrivals: pairs, dual: matcher.dual };
}

export function matchByFlags(
  pairs: readonly Arrival[],
  seed: number,
  matching: FreeDisposal,
): void {
  const selector = new FlagSelector(seed, matching.held.length);
  pairs.forEach(({ edges: [first, second] }, round) => {
    const winner = selector.select(round, [first.vertex, second.vertex]);
    if (winner !== DUMMY) matching.match(winner, (winner === first.vertex ? first : second).weight);
  });
}
