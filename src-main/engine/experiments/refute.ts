import { range } from '../../../shared/basics/arrays.ts';
import type { DiscreteFactory } from '../algorithms.ts';
import { inTurn, PURPOSE, shuffle, trialSeed } from '../coins.ts';
import { runsOf } from './rounds.ts';

/** A selector, and what it promises by Definition 3. */
export interface Claim {
  selector: DiscreteFactory;
  F: (k: number) => number;
}

type Rounds = number[][];

/** An element that seems to lose all the counted rounds too often. */
interface Suspicion {
  rounds: Rounds;
  element: number;
  counted: number[];
}

export interface Finding extends Suspicion {
  bound: number;
  observed: number;
  trials: number;
  /** By Chernoff's bound, a true claim gives this much with chance at most e^(−evidence). */
  evidence: number;
}

/** Each is named by a letter. */
export const MOST_ELEMENTS = 26;
const LENGTHS = [4, 6, 8];
const LONG_STREAK = 10;
/** For a selector on pairs. One with more draws takes longer over a round, and gets fewer. */
const SEQUENCES = 1024;
/** Each stage keeps a quarter of the sequences, and gives them four times the trials. */
const STAGE_TRIALS = [400, 1600, 6400, 25_600, 102_400];
const STREAK_TRIALS = 300_000;
/** A suspicion gets the second lot only if the first leaves it open. */
const CONFIRMING_TRIALS = [200_000, 1_000_000];
const PROMISING = 4;
const CONVICTING = Math.log(1e10);

/** Kullback and Leibler's, of a rate from its bound. It is 0 for a rate that keeps to the bound. */
function divergence(observed: number, bound: number): number {
  const part = (seen: number, allowed: number): number =>
    seen > 0 ? seen * Math.log(seen / allowed) : 0;
  return observed > bound ? part(observed, bound) + part(1 - observed, 1 - bound) : 0;
}

/** For each bit mask, the sum of the counts of the masks within it. */
function subsetSums(counts: Uint32Array): Uint32Array {
  const sums = counts.slice();
  for (let bit = 1; bit < sums.length; bit *= 2)
    for (let mask = 0; mask < sums.length; mask++) if (mask & bit) sums[mask] += sums[mask ^ bit];
  return sums;
}

/** Streaks of element 0, drawn first or last, against one rival or against new ones. */
function streaks(size: number): Rounds[] {
  const rivalries: ((round: number, slot: number) => number)[] = [
    () => 0,
    (_, slot) => slot,
    (round, slot) => round * (size - 1) + slot,
  ];
  return rivalries.flatMap((rival) => {
    const rounds = range(LONG_STREAK).map((round) => [
      0,
      ...range(size - 1).map((slot) => 1 + (rival(round, slot) % (MOST_ELEMENTS - 1))),
    ]);
    return [rounds, rounds.map((draws) => draws.toReversed())];
  });
}

/** Few elements, so that they meet again. Some rounds are of one element, and some come twice. */
function randomRounds(size: number, random: () => number): Rounds {
  const below = (count: number): number => Math.floor(random() * count);
  const pool = range(2 + below(Math.min(size + 3, MOST_ELEMENTS - 1)));
  const fresh = (): number[] => {
    const count = random() < 0.1 ? 1 : 2 + below(Math.min(size, pool.length) - 1);
    const present = shuffle(pool, random).slice(0, count);
    return shuffle(
      range(size).map((slot) => present[slot < count ? slot : below(count)]),
      random,
    );
  };
  const rounds: Rounds = [];
  const length = LENGTHS[below(LENGTHS.length)];
  while (rounds.length < length)
    rounds.push(rounds.length > 0 && random() < 0.2 ? rounds[below(rounds.length)] : fresh());
  return rounds;
}

/** Plays sequences of rounds. No two trials share a seed, so each result is new evidence. */
class Examiner {
  readonly #claim: Claim;
  readonly #seed: number;
  #trialsUsed = 0;

  constructor(claim: Claim, seed: number) {
    this.#claim = claim;
    this.#seed = seed;
  }

  /** Of every element and every set of its rounds, the one with most evidence against the claim. */
  examine(rounds: Rounds, trials: number): Finding {
    const findings = this.#wins(rounds, trials).flatMap((wins, element) => {
      const own = range(rounds.length).filter((round) => rounds[round].includes(element));
      const within = subsetSums(wins);
      return range(2 ** own.length).map((subset) => {
        const counted = own.filter((_, place) => subset & (1 << place));
        return this.#finding({ rounds, element, counted }, within, trials);
      });
    });
    return findings.reduce((most, next) => (next.evidence > most.evidence ? next : most));
  }

  /** Tests just this one suspicion, so that the search's many looks cannot flatter it. */
  confirm(suspicion: Suspicion): Finding | null {
    for (const trials of CONFIRMING_TRIALS) {
      const wins = this.#wins(suspicion.rounds, trials)[suspicion.element];
      const finding = this.#finding(suspicion, subsetSums(wins), trials);
      if (finding.evidence >= CONVICTING) return finding;
      if (finding.evidence < PROMISING) break;
    }
    return null;
  }

  /** An element loses the counted rounds when all its wins lie within the others. */
  #finding({ rounds, element, counted }: Suspicion, within: Uint32Array, trials: number): Finding {
    const others = counted.reduce((bits, round) => bits ^ (1 << round), within.length - 1);
    const observed = within[others] / trials;
    const draws = rounds.map((round) => round.filter((draw) => draw === element).length);
    const bound = runsOf(draws, new Set(counted)).reduce((all, run) => all * this.#claim.F(run), 1);
    const evidence = trials * divergence(observed, bound);
    return { rounds, element, counted, bound, observed, trials, evidence };
  }

  /** For each element, how many trials it won exactly each set of rounds in. A set is a bit mask. */
  #wins(rounds: Rounds, trials: number): Uint32Array[] {
    const elements = Math.max(...rounds.flat()) + 1;
    const wins = range(elements).map(() => new Uint32Array(2 ** rounds.length));
    const won = new Uint32Array(elements);
    for (let trial = 0; trial < trials; trial++) {
      const selector = this.#claim.selector(trialSeed(this.#seed, this.#trialsUsed++), elements);
      for (let round = 0; round < rounds.length; round++)
        won[selector.select(round, rounds[round])] |= 1 << round;
      for (let element = 0; element < elements; element++) {
        wins[element][won[element]]++;
        won[element] = 0;
      }
    }
    return wins;
  }
}

/** Leaves out each round that the fault can be confirmed without. */
function shortest(finding: Finding, examiner: Examiner): Finding {
  // No later round can matter to an online selector.
  let best = { ...finding, rounds: finding.rounds.slice(0, Math.max(...finding.counted) + 1) };
  for (let dropped = best.rounds.length - 1; dropped >= 0; dropped--) {
    const rounds = best.rounds.toSpliced(dropped, 1);
    const counted = best.counted
      .filter((round) => round !== dropped)
      .map((round) => (round > dropped ? round - 1 : round));
    if (counted.length > 0) best = examiner.confirm({ ...best, rounds, counted }) ?? best;
  }
  return best;
}

/** Searches short sequences for a breach of Definition 3. Null is no proof that there is none. */
export function refuteClaim(claim: Claim, seed: number): Finding | null {
  const { size } = claim.selector(seed, 1);
  if (size === 1) return null;
  const random = inTurn(seed, PURPOSE.search);
  const examiner = new Examiner(claim, seed);
  const [plainStreak, ...otherStreaks] = streaks(size);
  const count = Math.ceil((2 * SEQUENCES) / size);
  let sequences = [...otherStreaks, ...range(count).map(() => randomRounds(size, random))];

  for (const trials of STAGE_TRIALS) {
    // A fault that is too faint for the early stages is likeliest to build up over a long streak.
    const isLast = trials === STAGE_TRIALS.at(-1);
    const findings = [
      ...sequences.map((rounds) => examiner.examine(rounds, trials)),
      ...(isLast ? [examiner.examine(plainStreak, STREAK_TRIALS)] : []),
    ].sort((left, right) => right.evidence - left.evidence);
    const confirmed =
      (isLast || findings[0].evidence >= CONVICTING) && examiner.confirm(findings[0]);
    if (confirmed) return shortest(confirmed, examiner);
    sequences = findings.slice(0, Math.ceil(findings.length / 4)).map(({ rounds }) => rounds);
  }
  return null;
}
