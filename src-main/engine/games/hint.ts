import { range } from '../../../shared/arrays.ts';
import type { WeightScale } from '../../../shared/games.ts';
import { LIMITS } from '../../../shared/limits.ts';
import { type Board, ratiosOf, tryArrival } from './board.ts';

/** A smaller fall in the ratio may be rounding. */
const LEAST_FALL = 1e-9;
const SWEEPS = 2;

const tidy = (weight: number): number => Number(weight.toPrecision(12));

/** Round weights, in 10 to 100 steps, up to about twice the heaviest edge. */
export function weightScale(heaviest: number): WeightScale {
  const reach = Math.min(2 * heaviest || 2, LIMITS.weight);
  const step = tidy(10 ** (Math.floor(Math.log10(reach)) - 1));
  return { step, max: tidy(Math.floor(tidy(reach / step)) * step) };
}

/**
 * The weights that leave P/OPT lowest, or null if none found lowers it. Every single edge on the
 * scale is tried, and the best is then improved one weight at a time.
 */
export function damagingWeights(board: Board, { max, step }: WeightScale): number[] | null {
  const grid = range(Math.round(max / step) + 1).map((steps) => tidy(steps * step));
  const none = board.targets.map(() => 0);
  let best = { weights: none, ratio: ratiosOf(board).primal ?? Infinity };

  const vary = (from: number[], target: number): void => {
    for (const weight of grid) {
      const weights = from.map((old, at) => (at === target ? weight : old));
      const ratio = tryArrival(board, weights).ratios.primal ?? Infinity;
      if (ratio < best.ratio - LEAST_FALL) best = { weights, ratio };
    }
  };
  for (const target of none.keys()) vary(none, target);
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (const target of none.keys()) vary(best.weights, target);
  return best.weights === none ? null : best.weights;
}
