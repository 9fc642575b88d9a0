import { range } from '../../../shared/basics/arrays.ts';
import type { RunningRatios, Stretch } from '../../../shared/frames/overview.ts';
import type { Trace } from './trace.ts';

/** At most `most` pieces. All but the last are equally long, or their sums would show stripes. */
export function split({ from, to }: Stretch, most: number): Stretch[] {
  if (to <= from) return [];
  const length = Math.ceil((to - from) / most);
  return range(Math.ceil((to - from) / length)).map((piece) => ({
    from: from + piece * length,
    to: Math.min(to, from + (piece + 1) * length),
  }));
}

export function ratiosAfter({ steps }: Trace, { to }: Stretch): RunningRatios {
  const optimum = steps.optimum[to - 1];
  return optimum > 0
    ? { primal: steps.primal[to - 1] / optimum, value: steps.value[to - 1] / optimum }
    : null;
}
