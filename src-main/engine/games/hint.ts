import { range } from '../../../shared/basics/arrays.ts';
import type { Hint, WeightScale } from '../../../shared/studies/games.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { type Board, ratioAfterBait, ratiosOf, tryArrival } from './board.ts';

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
function strike(board: Board, { max, step }: WeightScale): number[] | null {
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

/** Two equal edges that let the arrival after them lower P/OPT, or null if no pair does. */
function bait(board: Board, weight: number): number[] | null {
  const targets = range(board.targets.length);
  let best = { pair: [] as number[], ratio: ratiosOf(board).primal ?? Infinity };
  for (const first of targets) {
    for (const second of targets.filter((other) => other !== first)) {
      const ratio = ratioAfterBait(board, [first, second], weight);
      if (ratio < best.ratio - LEAST_FALL) best = { pair: [first, second], ratio };
    }
  }
  return best.pair.length > 0 ? targets.map((at) => (best.pair.includes(at) ? weight : 0)) : null;
}

/** A damaging next arrival. Its weights are in the order of the targets. */
export function hintFor(
  board: Board,
  scale: WeightScale,
): { kind: Hint['kind']; weights: number[] } {
  const now = strike(board, scale);
  if (now) return { kind: 'strike', weights: now };
  const later = bait(board, scale.max);
  return later ? { kind: 'bait', weights: later } : { kind: 'none', weights: [] };
}
