import type { Edge } from '../../../shared/run/instance.ts';
import type { Allocation } from '../../../shared/run/step.ts';
import { FreeDisposal } from './free-disposal.ts';
import { emptyAccount, type Matcher, type ShareListener } from './matcher.ts';

/** The part of each gain that goes to α_i. The rest goes to β_j. */
const ALPHA_PART = 1 / 2;

/** α_i pays for the held part of an edge's weight and β_j for the rest: the smaller part is Γ. */
export const GREEDY_GAMMA = Math.min(ALPHA_PART, 1 - ALPHA_PART);

/** Takes the largest gain, ties to the first vertex, and passes when nothing is gained. */
export class GreedyMatcher implements Matcher {
  readonly matching: FreeDisposal;

  constructor(offlineCount: number) {
    this.matching = new FreeDisposal(offlineCount);
  }

  allocate(edges: readonly Edge[], onShares?: ShareListener): Allocation {
    let best: Edge | null = null;
    let gain = 0;
    for (const edge of edges) {
      const candidate = edge.weight - this.matching.held[edge.vertex];
      if (candidate > gain) [best, gain] = [edge, candidate];
    }
    onShares?.(best ? [{ vertex: best.vertex, share: 1 }] : [], best ? 0 : 1);
    if (!best) return { beta: 0, dummyShare: 1, changes: [], offers: [], account: emptyAccount() };

    this.matching.match(best.vertex, best.weight);
    const beta = gain * (1 - ALPHA_PART);
    return {
      beta,
      dummyShare: 0,
      // Up to the held weight the vertex is matched for certain.
      changes: [{ vertex: best.vertex, share: 1, bands: [{ upTo: best.weight, y: 0, alpha: 0 }] }],
      offers: [],
      account: { ...emptyAccount(), primalGain: gain, alphaBelow: gain - beta, betaBelow: beta },
    };
  }
}
