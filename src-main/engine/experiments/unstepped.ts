import type { Algorithm, Competitor } from '../../../shared/run/algorithms.ts';
import type { Arrival } from '../../../shared/run/instance.ts';
import type { Setup } from '../algorithms.ts';
import { FLAGS_GAMMA } from '../analysis/flag-counts.ts';
import type { FreeDisposal } from '../matcher/free-disposal.ts';
import { matchByFlags, shortlisted } from './flags.ts';
import { matchByRank, RANKING_GAMMA } from './ranking.ts';

type Name = Exclude<Competitor, Algorithm>;

/** An algorithm with no shares and no P. */
interface Unstepped {
  gamma: number;
  /** The work that needs no coins: what `match` goes through, and D if there is one. */
  prepare(arrivals: Arrival[], offlineCount: number): { arrivals: Arrival[]; dual: number | null };
  match(prepared: readonly Arrival[], seed: number, matching: FreeDisposal): void;
}

const UNSTEPPED: Record<Name, Unstepped> = {
  ranking: {
    gamma: RANKING_GAMMA,
    prepare: (arrivals) => ({ arrivals, dual: null }),
    match: matchByRank,
  },
  flags: { gamma: FLAGS_GAMMA, prepare: shortlisted, match: matchByFlags },
};

/** Only for settings that have no matcher. */
export function unsteppedOf({ algorithm }: Setup<Competitor>): Unstepped {
  return UNSTEPPED[algorithm as Name];
}
