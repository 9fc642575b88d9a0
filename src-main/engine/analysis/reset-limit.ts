import type { StreakAnalysis } from '../../../shared/run/analysis.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { ResetFit, ResetLimit } from '../../../shared/frames/level.ts';
import { a, f } from './analysis.ts';
import { semiDecay } from './semi-curves.ts';

/** What a reader claims in place of the algorithm's own Γ and reset rate. */
export interface Claims {
  gamma: number;
  rate: number;
}

const ROUNDING = 1e-12;
/** Past this, e^x would overflow, and any claim above Γ has long been off the scale. */
const LONGEST_STREAK = 50;
const PLOT = { points: 151, reach: 3 };

/** The solution of (16) that starts at the claimed Γ. Solutions differ by multiples of e^x. */
export function claimedA(analysis: StreakAnalysis, gamma: number, x: number): number {
  return a(analysis, x) + (gamma - analysis.gamma) * Math.exp(Math.min(x, LONGEST_STREAK));
}

/** (20), where y and α(w) have these values. */
export function resetFit({ gamma, rate }: Claims, y: number, alpha: number): ResetFit {
  return fit(rate, gamma - alpha, alpha - gamma * y);
}

/** (20) as x → 0, where both sides vanish and their slopes decide. */
export function resetFitAtZero(analysis: StreakAnalysis, { gamma, rate }: Claims): ResetFit {
  const slope =
    analysis.kind === 'semi' ? -semiDecay(0) : analysis.m * (analysis.F[1] - analysis.F[0]);
  return fit(rate, -slope - gamma, gamma + (1 - gamma) * slope);
}

function fit(rate: number, room: number, drop: number): ResetFit {
  const [realRoom, realDrop] = [room, drop].map((gap) => (Math.abs(gap) < ROUNDING ? 0 : gap));
  return { room: realRoom, drop: realDrop, fits: rate * drop <= room + ROUNDING };
}

/** The highest rate that fits. Null if a reset costs nothing. */
export function rateBoundOf({ room, drop }: ResetFit): number | null {
  return drop > 0 ? room / drop : null;
}

export function resetLimit(analysis: StreakAnalysis, claims: Claims): ResetLimit {
  const points = range(PLOT.points).map((index) => {
    const x = (index * PLOT.reach) / (PLOT.points - 1);
    const [y, alpha] = [f(analysis, x), claimedA(analysis, claims.gamma, x)];
    const here = x === 0 ? resetFitAtZero(analysis, claims) : resetFit(claims, y, alpha);
    return { x, f: y, a: alpha, bounded: a(analysis, x), bound: rateBoundOf(here), ...here };
  });
  return { ...claims, points };
}
