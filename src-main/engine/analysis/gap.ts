import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { Analysis } from '../../../shared/run/analysis.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import type { GapStudy } from '../../../shared/plots/theory.ts';
import type { StrengthTable } from '../selectors/tournament.ts';
import { f, resetChance } from './analysis.ts';
import { roundedLosses } from './rounded-losses.ts';
import { advanceCharge, chargeMasses, entriesOf, SCORE_CAP } from './win-distribution.ts';

/** On each side of the gap. The shares are small, since that is where f is nearly tight. */
export const STREAK = { rounds: 10, share: 0.05 };
/** Steps of the gap's share up to 1/m, where a reset becomes certain. As many again follow. */
const STEPS = 20;

/** Some consecutive entries of a win sequence: the charges at their ends, and Π(1 − entry). */
interface Stretch {
  from: number;
  to: number;
  chance: number;
  losing: number;
}

/** From each charge to each charge. */
type Transfer = number[][];

/** For 0 to m draws: how they move the charge, and how they do so and lose the round. */
function transfers(
  parameters: Parameters,
  tables: StrengthTable[],
): Record<'any' | 'losing', Transfer>[] {
  const { p } = parameters;
  const { idle, fired } = entriesOf(parameters);
  const charges = range(SCORE_CAP + 1);
  const blank = (): Transfer => charges.map(() => charges.map(() => 0));
  const extended = ({ from, to, chance, losing }: Stretch): Stretch[] => [
    { from, to: 0, chance: chance * p, losing: losing * (1 - fired[to]) },
    {
      from,
      to: Math.min(to + 1, SCORE_CAP),
      chance: chance * (1 - p),
      losing: losing * (1 - idle),
    },
  ];
  const roundedLosing = roundedLosses(parameters);

  let stretches = charges.map((from) => ({ from, to: from, chance: 1, losing: 1 }));
  /** Call it for each multiplicity in turn. Rounded tables come last, and have too many stretches to list. */
  function losingAt(table: StrengthTable): Transfer {
    const { atoms, rounding } = table.coupling;
    if (rounding) {
      const losses = rounding.tops.map((top, k) => ({
        top,
        loss: 1 - table.winChance(atoms[k].desired),
      }));
      return roundedLosing(table.multiplicity, losses);
    }
    stretches = stretches.flatMap(extended);
    const transfer = blank();
    for (const { from, to, chance, losing } of stretches) {
      transfer[from][to] += chance * (1 - table.winChance(1 - losing));
    }
    return transfer;
  }

  let any = charges.map((from) => charges.map((to) => Number(from === to)));
  // With no draws a round is surely lost, and with all m it is surely won.
  return [any, ...tables.map(losingAt), blank()].map((losing, draws) => {
    if (draws > 0) any = any.map((row) => advanceCharge(row, p, { idle, fired }, () => 1));
    return { any, losing };
  });
}

function binomial(trials: number, chance: number): number[] {
  let masses = [1];
  while (masses.length <= trials) {
    const before = masses;
    masses = [...before, 0].map((mass, k) => mass * (1 - chance) + (before[k - 1] ?? 0) * chance);
  }
  return masses;
}

/**
 * Two streaks with one uncounted round between them: the bound of Definition 11, and the exact
 * chance of losing every counted round when each round has rivals of its own.
 */
export function gapStudy(
  parameters: Parameters,
  analysis: Analysis,
  tables: StrengthTable[],
): GapStudy {
  const { m, p } = parameters;
  const byDraws = transfers(parameters, tables);

  function afterRound(masses: number[], share: number, kind: 'any' | 'losing'): number[] {
    const next = masses.map(() => 0);
    binomial(m, share).forEach((chance, draws) =>
      byDraws[draws][kind].forEach((row, from) =>
        row.forEach((moved, to) => (next[to] += chance * masses[from] * moved)),
      ),
    );
    return next;
  }
  const afterStreak = (start: number[]): number[] =>
    range(STREAK.rounds).reduce((masses) => afterRound(masses, STREAK.share, 'losing'), start);

  const length = STREAK.rounds * STREAK.share;
  const [half, joined] = [f(analysis, length), f(analysis, 2 * length)];
  const beforeGap = afterStreak(chargeMasses(p));
  const stops = range(2 * STEPS + 1).map((step) => {
    const share = step / (STEPS * m);
    const cut = resetChance(analysis, share);
    return {
      share,
      drawn: 1 - (1 - share) ** m,
      cut,
      bound: (1 - cut) * joined + cut * half ** 2, // (4)
      trueChance: sum(afterStreak(afterRound(beforeGap, share, 'any'))),
    };
  });
  return { rounds: STREAK.rounds, length, half, joined, split: half ** 2, stops };
}
