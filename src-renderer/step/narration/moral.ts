import { hasShares, TRAITS } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import { percent } from '../../../shared/basics/numbers.ts';
import { caveat, isPrimalABound } from '../../../shared/run/settings.ts';

/** Why the algorithm exists, in the light of one finished run. It gives away no coin. */
export function moral({ ledger, settings, guarantee }: Frame, greedy: number): string {
  if (ledger.optimum === 0) return 'There are no edges, so there was nothing to match.';
  const here = `Greedy gets ${percent(greedy / ledger.optimum)} of OPT here`;
  const trap =
    greedy / ledger.optimum > 1 / 2 ? ', but a trap can hold it to half.' : ', its worst case.';
  if (!hasShares(settings)) return `${here}${trap} Beating half on every graph takes coins.`;
  if (TRAITS[settings.algorithm].selector === 'draw')
    return `${here}${trap} Independent coins are promised only half too: linked ones do better.`;
  if (!isPrimalABound(settings, guarantee))
    return `${here}. This algorithm has no guarantee here, and may average less than P: its proof needs all the edges of a vertex to weigh the same.`;
  if (caveat(guarantee)) return `${here}${trap} Here Γ is ${caveat(guarantee)}.`;
  // Rounded down, because it is a promise.
  const promise = Math.floor(1e4 * guarantee.gamma) / 100;
  return `${here}${trap} This algorithm is for the worst case: it averages at least P, and ${promise}% of OPT on every ${TRAITS[settings.algorithm].scope} graph.`;
}
