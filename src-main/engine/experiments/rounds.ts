import type { Analysis } from '../../../shared/run/analysis.ts';
import { range, sum } from '../../../shared/basics/arrays.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type {
  NeverWin,
  PlayedRounds,
  RoundSettings,
  Sequence,
} from '../../../shared/frames/rounds.ts';
import { DUMMY, type Share } from '../../../shared/run/step.ts';
import { canBeStepped } from '../../../shared/studies/comparison.ts';
import { type DiscreteFactory, strategyFor } from '../algorithms.ts';
import { term } from '../analysis/analysis.ts';
import { flagBound } from '../analysis/flag-counts.ts';
import { trialSeed } from '../coins.ts';
import { ResetBooks } from '../matcher/books/reset-books.ts';
import { Levels } from '../matcher/levels.ts';
import { ContinuousSelector, shareBar } from '../selectors/continuous.ts';
import type { Trace } from '../selectors/discrete.ts';
import { FlagSelector } from '../selectors/flags.ts';

/** A discrete selector, and its bounds on an element's losing every counted round. */
interface Rule {
  size: number;
  selector: DiscreteFactory;
  /** For its draws in each streak. */
  bound(runs: number[]): number;
  /** Null if its bound is not the product of Definition 3. It then has none for vectors. */
  analysis: Analysis | null;
}

const FLAG_RULE: Rule = {
  size: 2,
  selector: (seed, elements) => new FlagSelector(seed, elements),
  bound: (runs) => Math.min(1, flagBound(runs)),
  analysis: null,
};

const product = (factors: number[]): number => factors.reduce((total, factor) => total * factor, 1);

function ruleFor(sequence: Sequence, { algorithm, m, p }: RoundSettings): Rule {
  if (!canBeStepped(algorithm)) {
    if ('multisets' in sequence) return FLAG_RULE;
    throw new LabError('The flag selector takes pairs, such as “a b”. It has no bound for shares.');
  }
  const { analysis, selector } = strategyFor({ algorithm, m, p });
  if (analysis?.kind !== 'resets' || !selector)
    throw new Error(`${algorithm} is not a discrete selector`);
  const bound = (runs: number[]): number =>
    product(runs.map((run) => term(analysis.F, analysis.tailRatio, run)));
  return { size: analysis.m, selector, bound, analysis };
}

/** A trial's time grows with the draws, so a large m gets fewer. */
const trialsFor = ({ size }: Rule): number => (size <= 12 ? 100_000 : 25_000);

/** The dummy's share. */
export function leftOver(shares: Share[]): number {
  const rest = 1 - sum(shares.map(({ share }) => share));
  return rest > 1e-9 ? rest : 0;
}

export function playRounds(sequence: Sequence, settings: RoundSettings): PlayedRounds {
  const { elements } = sequence;
  const discrete = ruleFor(sequence, settings).selector(settings.seed, elements.length);
  const continuous = new ContinuousSelector(discrete, settings.seed);
  const played =
    'multisets' in sequence
      ? sequence.multisets.map((draws, round) => {
          const trace: Trace = { contenders: [], exchange: null };
          const winner = discrete.select(round, draws, trace);
          return { ...trace, winner, draws, darts: [], shares: [], dummyShare: 0 };
        })
      : sequence.vectors.map((shares, round) => ({
          ...continuous.explain(round, shareBar(shares, leftOver(shares))),
          shares,
          dummyShare: leftOver(shares),
        }));
  const labelOf = (vertex: number): string => (vertex === DUMMY ? 'dummy' : elements[vertex]);
  return {
    elements,
    rounds: played.map((round) => ({
      ...round,
      contenders: round.contenders.map((one) => ({ ...one, label: labelOf(one.vertex) })),
    })),
  };
}

/** Only a round that has the element in it can be a gap (Remark 1). */
export function runsOf(amounts: number[], counted: Set<number>): number[] {
  const runs = [0];
  amounts.forEach((amount, round) => {
    if (counted.has(round)) runs[runs.length - 1] += amount;
    else if (amount > 0) runs.push(0);
  });
  return runs.filter((run) => run > 0);
}

/** Definition 11 is y_i(w) at a level that the counted rounds reach and the others do not. */
function continuousBound(analysis: Analysis, shares: number[], counted: Set<number>): number {
  const [gapWeight, countedWeight] = [1, 2];
  const levels = new Levels(new ResetBooks(analysis));
  shares.forEach((share, round) =>
    levels.absorb(counted.has(round) ? countedWeight : gapWeight, share),
  );
  return levels.bands.find(({ upTo }) => upTo === countedWeight)?.y ?? 1;
}

function simulatedRate(
  sequence: Sequence,
  settings: RoundSettings,
  element: number,
  counted: Set<number>,
): number {
  const rule = ruleFor(sequence, settings);
  const bars =
    'vectors' in sequence
      ? sequence.vectors.map((shares) => shareBar(shares, leftOver(shares)))
      : [];
  const losesAll = (trial: number): boolean => {
    const seed = trialSeed(settings.seed, trial);
    const discrete = rule.selector(seed, sequence.elements.length);
    const isMiss = (winner: number, round: number): boolean =>
      winner !== element || !counted.has(round);
    if ('multisets' in sequence)
      return sequence.multisets.every((draws, round) =>
        isMiss(discrete.select(round, draws), round),
      );
    const continuous = new ContinuousSelector(discrete, seed);
    return bars.every((bar, round) => isMiss(continuous.select(round, bar), round));
  };
  const trials = trialsFor(rule);
  return range(trials).filter(losesAll).length / trials;
}

export function neverWin(
  sequence: Sequence,
  settings: RoundSettings,
  element: number,
  rounds: number[],
): NeverWin {
  const rule = ruleFor(sequence, settings);
  const { analysis } = rule;
  const counted = new Set(rounds);
  const isDiscrete = 'multisets' in sequence;
  const amounts = isDiscrete
    ? sequence.multisets.map((draws) => draws.filter((draw) => draw === element).length)
    : sequence.vectors.map((shares) => shares.find(({ vertex }) => vertex === element)?.share ?? 0);
  const runs = runsOf(amounts, counted);

  const mean = simulatedRate(sequence, settings, element, counted);
  const trials = trialsFor(rule);
  return {
    trials,
    mean,
    stderr: Math.sqrt((mean * (1 - mean)) / trials),
    runs,
    definition: isDiscrete ? 3 : 11,
    ...(!analysis && { isOwnBound: true }),
    bound: isDiscrete || !analysis ? rule.bound(runs) : continuousBound(analysis, amounts, counted),
    independent: product(
      amounts.map((amount, round) =>
        counted.has(round) ? 1 - amount / (isDiscrete ? rule.size : 1) : 1,
      ),
    ),
  };
}
