import type { AgeAnalysis, ChargeAnalysis, StreakAnalysis } from '../../../shared/run/analysis.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import type { BandAges, LevelGains, LevelProof } from '../../../shared/frames/level.ts';
import type { MixturePart } from '../../../shared/frames/probes.ts';
import type { Intake } from '../../../shared/run/step.ts';
import type { Point } from '../../../shared/plots/theory.ts';
import { smoothedAges } from '../analysis/ages.ts';
import { f } from '../analysis/analysis.ts';
import {
  claimedA,
  type Claims,
  rateBoundOf,
  resetFit,
  resetFitAtZero,
} from '../analysis/reset-limit.ts';
import type { Books } from './books/books.ts';
import { booksOf } from './books/books-of.ts';
import { GREEDY_GAMMA } from './greedy.ts';
import { bandsAfter, copyOf } from './levels.ts';

export type LevelCase = Pick<
  LevelProof,
  'before' | 'after' | 'gains' | 'holds' | 'curves' | 'charge' | 'ages'
>;
type Heights = LevelProof['before'];

/** A vertex's share, and whether the level lies at or below that edge's weight. */
interface Taken {
  share: number;
  isBelow: boolean;
}

const ROUNDING = 1e-12;
const CURVE_PIECES = 48;

function booked(before: Heights, after: Heights, beta: number): LevelCase {
  const [primal, alpha] = [before.y - after.y, before.alpha - after.alpha];
  const spare = primal - alpha - beta;
  const gains: LevelGains = { primal, alpha, beta, spare: Math.abs(spare) < ROUNDING ? 0 : spare };
  return { before, after, gains, holds: gains.spare >= 0, curves: null, charge: null };
}

/** By (22), a level's part of β is the share times what that level adds to the offer. */
function betaPart(gamma: number, { alpha }: Heights, { share, isBelow }: Taken): number {
  return share * (isBelow ? alpha : alpha - gamma);
}

/** Greedy splits a newly held level evenly between α_i and β_j, and leaves every other alone. */
export function greedyLevel(wasHeld: boolean, isHeld: boolean): LevelCase {
  const heights = (held: boolean): Heights =>
    held ? { y: 0, alpha: 0 } : { y: 1, alpha: GREEDY_GAMMA };
  const beta = isHeld && !wasHeld ? 1 - GREEDY_GAMMA : 0;
  return booked(heights(wasHeld), heights(isHeld), beta);
}

/** The case of Lemma 6.5 for a band with this mixture, when its vertex takes a share. */
export function oneLevel(
  analysis: StreakAnalysis,
  mixture: MixturePart[],
  { share, isBelow }: Taken,
  claims: Claims,
): LevelCase {
  const { gamma, rate } = claims;
  const moved = ({ x, chance, c }: MixturePart, by: number): Heights => ({
    y: chance * c * f(analysis, Math.max(0, x + by)),
    alpha: chance * c * claimedA(analysis, gamma, Math.max(0, x + by)),
  });
  const meanAfter = (by: number): Heights => {
    const terms = mixture.map((part) => moved(part, by));
    return { y: sum(terms.map(({ y }) => y)), alpha: sum(terms.map(({ alpha }) => alpha)) };
  };

  const before = meanAfter(0);
  const here = resetFit(claims, before.y, before.alpha);
  const after = isBelow
    ? meanAfter(share)
    : { y: before.y, alpha: before.alpha - Math.min(1, rate * share) * here.drop };
  const streak = sum(mixture.map(({ x, chance }) => x * chance));
  const xs = mixture.map(({ x }) => x);
  const start = streak - xs.reduce((least, x) => Math.min(least, x));
  // Room for a whole arrival, so that the axis stands still during a pour.
  const reach = xs.reduce((most, x) => Math.max(most, x + 0.1), streak + Math.max(1.1, share));
  const even = range(CURVE_PIECES + 1).map((k) => start + (k / CURVE_PIECES) * (reach - start));
  const samples = [...new Set([...even, streak, streak + share])]
    .sort((left, right) => left - right)
    .map((x) => ({ x, ...meanAfter(x - streak) }));
  const atZero = resetFitAtZero(analysis, claims);

  return {
    ...booked(before, after, betaPart(gamma, after, { share, isBelow })),
    curves: {
      parts: mixture.map((part) => ({ ...part, ...moved(part, 0) })),
      streak,
      f: samples.map(({ x, y }): Point => [x, y]),
      a: samples.map(({ x, alpha }): Point => [x, alpha]),
      reach,
      ...claims,
      here,
      atZero,
      rateBound: rateBoundOf(atZero),
    },
  };
}

/** The same case, where the books follow the selector through each gap. */
function followed(
  books: Books,
  history: Intake[],
  level: number,
  taken: Taken,
): { levelCase: LevelCase; states: Record<'before' | 'after', number[]>; luck: BandAges['luck'] } {
  const [before] = bandsAfter(books, history, [level]);
  const after = copyOf(before);
  books.absorb([after], { weight: taken.isBelow ? level : -1, share: taken.share });
  const [from, to] = [before, after].map(({ y, alpha }): Heights => ({ y, alpha }));
  const luckOf = ({ y, alpha }: Heights): number =>
    alpha - books.gamma * y > ROUNDING * y ? alpha - books.gamma * y : 0;
  return {
    levelCase: booked(from, to, betaPart(books.gamma, to, taken)),
    states: { before: before.state, after: after.state },
    luck: { before: luckOf(from), after: luckOf(to) },
  };
}

/** Under the tracked analysis, for a level with this history. */
export function chargedLevel(
  analysis: ChargeAnalysis,
  history: Intake[],
  level: number,
  taken: Taken,
): LevelCase {
  const books = booksOf(analysis);
  const { levelCase, states, luck } = followed(books, history, level, taken);
  const withResets = taken.isBelow
    ? luck.after
    : (1 - Math.min(1, analysis.m * taken.share)) * luck.before;
  const forgotten = books.fresh.map((mass) => mass * levelCase.after.y);
  return { ...levelCase, charge: { ...states, forgotten, luck: { ...luck, withResets } } };
}

/** Under the clocks. */
export function agedLevel(
  analysis: AgeAnalysis,
  history: Intake[],
  level: number,
  taken: Taken,
): LevelCase {
  const { levelCase, states, luck } = followed(booksOf(analysis), history, level, taken);
  const [before, after] = [states.before, states.after].map(smoothedAges);
  return { ...levelCase, ages: { before, after, luck } };
}
