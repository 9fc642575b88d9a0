import type { Hint, WeightScale } from '../../../shared/studies/games.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { type Game, ratiosOf } from './board.ts';
import { LEAST_FALL, type Line, tidy, worstLine } from './search.ts';

const MOST_AHEAD = 8;
/** Hints that each gain less than this are a crawl, and a longer plan may do better. */
const SMALL_FALL = 0.01;

/** Round weights, in 10 to 100 steps, up to about twice the heaviest edge. */
export function weightScale(heaviest: number): WeightScale {
  const reach = Math.min(2 * heaviest || 2, LIMITS.weight);
  const step = tidy(10 ** (Math.floor(Math.log10(reach)) - 1));
  return { step, max: tidy(Math.floor(tidy(reach / step)) * step) };
}

export interface Advice extends Line {
  kind: Hint['kind'];
}

/**
 * The most damaging arrivals found. `plan` is what is left of the last advice, and sets how far to
 * look, so that a user who takes every hint reaches at least the ratio that was promised. Without
 * one the search goes on to a square instance, or past that by one arrival.
 */
export function adviceFor(
  game: Game,
  { played, scale, plan }: { played: number; scale: WeightScale; plan: number[][] },
  onProgress: (fraction: number) => void = () => undefined,
): Advice {
  const { board } = game;
  const now = ratiosOf(board).primal ?? Infinity;
  const farthest = Math.min(board.targets.length, MOST_AHEAD);
  const nearest = plan.length || Math.max(1, farthest - played);
  const search = (arrivals: number): Line => {
    const { rows, ratio } = worstLine(game, { arrivals, scale, seed: 1, plan }, onProgress);
    return { rows: rows.filter((weights) => weights.some((weight) => weight > 0)), ratio };
  };
  const fallEach = ({ rows, ratio }: Line): number => (now - ratio) / Math.max(1, rows.length);

  let line = search(nearest);
  if (nearest < farthest && fallEach(line) < (plan.length > 0 ? LEAST_FALL : SMALL_FALL)) {
    const longer = search(farthest);
    if (fallEach(longer) > Math.max(LEAST_FALL, fallEach(line))) line = longer;
  }
  if (!(line.ratio < now - LEAST_FALL)) return { kind: 'none', rows: [], ratio: now };
  return { kind: line.rows.length === 1 ? 'strike' : 'bait', ...line };
}
