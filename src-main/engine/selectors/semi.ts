import { greatest, sum } from '../../../shared/basics/arrays.ts';
import { type Candidate, DUMMY, type Selection } from '../../../shared/run/step.ts';
import { semiExponent } from '../analysis/semi-curves.ts';
import { Coins, PURPOSE } from '../coins.ts';
import type { ShareBar } from './continuous.ts';
import { type Trace, tracePlainContenders } from './discrete.ts';

const MOST_TRACED = 8;

/** Each one's chance, in proportion to share / f(total). All are 0 if none is still waiting. */
export function semiChances(candidates: readonly Omit<Candidate, 'chance'>[]): number[] {
  // In logarithms, since 1/f overflows at a total of about 15.
  const logs = candidates.map(({ share, total, hasWon }) =>
    hasWon ? -Infinity : Math.log(share) + semiExponent(total),
  );
  const top = greatest(logs, -Infinity);
  if (top === -Infinity) return logs.map(() => 0);
  const weights = logs.map((log) => Math.exp(log - top));
  const whole = sum(weights);
  return weights.map((weight) => weight / whole);
}

/** A stored step has to stay small, however many vertices share the arrival. */
function traced(candidates: Candidate[], winner: number): Candidate[] {
  const size = ({ vertex, share }: Candidate): number => (vertex === winner ? 2 : share);
  return candidates
    .toSorted((left, right) => size(right) - size(left))
    .slice(0, MOST_TRACED)
    .sort((left, right) => left.vertex - right.vertex);
}

/**
 * Gao et al.'s semi-OCS. No element wins twice, and an element's chance grows with its total share
 * so far.
 */
export class SemiSelector {
  readonly #coins: Coins;
  readonly #totals: Float64Array;
  readonly #hasWon: Uint8Array;

  constructor(seed: number, elements: number) {
    this.#coins = new Coins(seed, PURPOSE.semi);
    this.#totals = new Float64Array(elements);
    this.#hasWon = new Uint8Array(elements);
  }

  select(round: number, { vertices, ends }: ShareBar, trace?: Trace): number {
    const candidates: Candidate[] = [];
    vertices.forEach((vertex, part) => {
      if (vertex === DUMMY) return;
      const share = ends[part] - (part > 0 ? ends[part - 1] : 0);
      const hasWon = this.#hasWon[vertex] === 1;
      candidates.push({ vertex, share, total: this.#totals[vertex], hasWon, chance: 0 });
      this.#totals[vertex] += share;
    });

    let winner = DUMMY;
    let left = this.#coins.uniform(round, 0);
    semiChances(candidates).forEach((chance, index) => {
      candidates[index].chance = chance;
      if (chance > 0 && left >= 0) winner = candidates[index].vertex;
      left -= chance;
    });
    if (winner !== DUMMY) this.#hasWon[winner] = 1;

    if (trace) {
      tracePlainContenders([winner], trace);
      trace.exchange = { role: 'reweight', candidates: traced(candidates, winner) };
    }
    return winner;
  }

  /** The same choice as `select`, with all of its working. No dart falls on the bar of shares. */
  explain(round: number, bar: ShareBar): Selection {
    const trace: Trace = { contenders: [], exchange: null };
    const winner = this.select(round, bar, trace);
    return { darts: [], draws: [winner], ...trace, winner };
  }
}
