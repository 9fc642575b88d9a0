import { greatest, range } from '../../../shared/basics/arrays.ts';
import type { Condition } from '../../../shared/plots/certificate.ts';
import type { Analysis } from '../../../shared/run/analysis.ts';
import { analyse, term } from './analysis.ts';
import { analysisConditions } from './certificate.ts';
import { tightest } from './condition.ts';

/** A claim is read from F(0) up to here, which is far past where any head ends. */
export const LAST_CLAIMED = 500;
/** A band keeps one number for each term of the head. */
const LONGEST_HEAD = 64;
/** A tail that comes this near the claim is the claim, but for rounding. */
const SAME = 1e-14;
/** The books carry the tail back to k = 0, and lose as many digits as it grows on the way. */
const MOST_GROWTH = 1e5;

/** The claim up to k*, and from there a geometric tail as in (11). */
function cutAt(m: number, claimed: number[], last: number): Analysis {
  const ratio = claimed[last] > 0 ? claimed[last + 1] / claimed[last] : 0;
  const least = Math.max(Number.EPSILON, (claimed[last] / MOST_GROWTH) ** (1 / last));
  return analyse(m, claimed.slice(0, last + 1), Math.min(1, Math.max(least, ratio)));
}

/**
 * Brings any F into the form of Lemma 5.6, with the shortest head that loses nothing, or else the
 * one that loses least. If F is log-concave, its tail can only be raised by this.
 */
export function analyseClaim(
  m: number,
  claimed: number[],
): { analysis: Analysis; conditions: Condition[] } {
  const roomUnder = ({ F, tailRatio }: Analysis): number[] =>
    claimed.map((bound, k) => term(F, tailRatio, k) - bound);
  const cuts = range(LONGEST_HEAD).map((index) => cutAt(m, claimed, index + 1));
  const errors = cuts.map((cut) => greatest(roomUnder(cut).map(Math.abs), SAME));
  const analysis = cuts[errors.indexOf(Math.min(...errors))];

  const { F, tailRatio } = analysis;
  const conditions = [
    ...analysisConditions(analysis),
    tightest(
      '(11) bounds the tail of F',
      roomUnder(analysis)
        .map((margin, k) => ({ margin, where: `k = ${k}` }))
        .slice(F.length),
    ),
    {
      name: 'F tends to 0',
      holds: tailRatio < 1,
      margin: 1 - tailRatio,
      where: `k ≥ ${F.length - 1}`,
    },
  ];
  return { analysis, conditions };
}
