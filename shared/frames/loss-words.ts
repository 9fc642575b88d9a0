import { type Algorithm, hasShares, TRAITS } from '../run/algorithms.ts';
import { percent } from '../basics/numbers.ts';
import { type Cause, CAUSES, type MatchingRow, type Miss } from './overview.ts';
import { named } from '../run/words.ts';

/** The ways in which this algorithm can miss an optimal edge. */
export function causesOf(algorithm: Algorithm): Cause[] {
  const { skips } = TRAITS[algorithm];
  const phases = { 'not-drawn': 'sample', 'not-picked': 'tournament' } as const;
  return CAUSES.filter((cause) => cause === 'no-share' || !skips.includes(phases[cause]));
}

const FATES: Record<Exclude<Miss['fate'], 'unmatched'>, string> = {
  kept: 'kept it',
  'disposed-at-once': 'disposed of it at once',
  'disposed-later': 'disposed of it later',
};

/** Why a vertex holds less than in the optimal matching. Empty if it does not. */
export function whyLost({ optimal, miss }: MatchingRow, algorithm: Algorithm): string {
  if (!miss || !optimal) return '';
  const partner = named('arrival', optimal.label);
  const part = `Had ${percent(miss.share)} of ${partner}`;
  const causes: Record<Cause, string> = {
    'no-share': hasShares({ algorithm })
      ? `Got no share of ${partner}.`
      : `Another vertex gained at least as much from ${partner}.`,
    'not-drawn': `${part}, but was not drawn.`,
    'not-picked': `${part}, but the selector picked another.`,
  };
  const fate =
    miss.fate === 'unmatched'
      ? 'It stayed unmatched.'
      : `It went to ${named('vertex', miss.winner ?? '')}, which ${FATES[miss.fate]}.`;
  return `${causes[miss.cause]} ${fate}`;
}
