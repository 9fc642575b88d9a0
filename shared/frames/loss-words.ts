import { type Algorithm, hasShares, TRAITS } from '../run/algorithms.ts';
import { sum } from '../basics/arrays.ts';
import { num, percent, total } from '../basics/numbers.ts';
import {
  type Cause,
  CAUSES,
  type LossAccount,
  type MatchingRow,
  type Miss,
  type PageRow,
} from './overview.ts';
import type { Settings } from '../run/settings.ts';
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

/** Whether a vertex's loss is the algorithm's or this seed's. */
export function whoseLoss({ loss, usualLoss }: PageRow): string {
  if (usualLoss === loss) return 'Most seeds lose as much.';
  return usualLoss > 0
    ? `Most seeds lose ${num(usualLoss)} here, and the rest is bad luck.`
    : 'Bad luck: most seeds lose nothing here.';
}

/** The same for a whole run. Empty if it has no coins, or no loss. */
export function whoseLosses({ lost, usual, otherSeeds, value }: LossAccount): string {
  const all = sum(CAUSES.map((cause) => lost[cause].weight));
  if (!otherSeeds || all === 0) return '';
  const common = sum(Object.values(usual));
  return (
    `Of ${total(all)} lost, most seeds lose ${total(common)} too, and ${total(all - common)} (pale) is this seed’s own. ` +
    `Other seeds have losses of their own: ${otherSeeds.count} of them average ${num(otherSeeds.mean)}, against ${total(value)} here.`
  );
}

/** Short names for runs that stand side by side: the first thing in which their settings differ. */
export function runNames(runs: { settings: Settings }[]): string[] {
  const namings = [
    ({ algorithm }: Settings) => TRAITS[algorithm].name,
    ({ algorithm, m }: Settings) => (TRAITS[algorithm].parameters ? `m = ${m}` : ''),
    ({ algorithm, p }: Settings) => (TRAITS[algorithm].parameters ? `p = ${p}` : ''),
    ({ seed }: Settings) => `Seed ${seed}`,
  ].map((nameOf) => runs.map(({ settings }) => nameOf(settings)));
  return namings.find((names) => new Set(names).size === runs.length) ?? namings[0];
}
