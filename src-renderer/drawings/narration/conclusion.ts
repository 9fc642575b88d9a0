import { TRAITS } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import { percent } from '../../../shared/basics/numbers.ts';
import { caveat, isPrimalABound } from '../../../shared/run/settings.ts';

/** The promise of an algorithm that rests on Γ. */
export function guaranteed({ settings, guarantee }: Frame): string {
  if (!isPrimalABound(settings, guarantee))
    return 'This algorithm has no guarantee here, and may average less than P: its proof needs all the edges of a vertex to weigh the same.';
  if (caveat(guarantee)) return `Here Γ is ${caveat(guarantee)}.`;
  // Rounded down, because it is a promise.
  const ratio = Math.floor(1e4 * guarantee.gamma) / 100;
  const { scope, standing } = TRAITS[settings.algorithm];
  return standing
    ? `This algorithm is for the worst case: it should average at least P, and ${ratio}% of OPT. ${standing}`
    : `This algorithm is for the worst case: it averages at least P, and ${ratio}% of OPT on every ${scope} graph.`;
}

/** Why the algorithm exists, in the light of one finished run. */
export function conclusion({ ledger }: Frame, greedy: number, promise: string): string {
  if (ledger.optimum === 0) return 'There are no edges, so there was nothing to match.';
  const part = greedy / ledger.optimum;
  const trap = part > 1 / 2 ? 'but a trap can hold it to half' : 'its worst case';
  return `Greedy gets ${percent(part)} of OPT here, ${trap}. ${promise}`;
}
