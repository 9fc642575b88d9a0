import {
  type Algorithm,
  type Competitor,
  type Parameters,
  TRAITS,
} from '../../shared/run/algorithms.ts';
import type { Analysis, AnyAnalysis } from '../../shared/run/analysis.ts';
import type { Certificate } from '../../shared/plots/certificate.ts';
import { LabError } from '../../shared/basics/errors.ts';
import { type Instance, isVertexWeighted } from '../../shared/run/instance.ts';
import type { Guarantee, Settings } from '../../shared/run/settings.ts';
import type { Selection } from '../../shared/run/step.ts';
import { ageAnalysis } from './analysis/ages.ts';
import { independentAnalysis, multiwayAnalysis, twoWayAnalysis } from './analysis/analysis.ts';
import { analysisConditions, failingNames } from './analysis/certificate.ts';
import { CERTIFIERS } from './analysis/certificates.ts';
import { semiAnalysis } from './analysis/semi-curves.ts';
import { trackedAnalysis } from './analysis/tracked.ts';
import { entriesOf } from './analysis/win-distribution.ts';
import { booksOf } from './matcher/books/books-of.ts';
import { GREEDY_GAMMA, GreedyMatcher } from './matcher/greedy.ts';
import type { Matcher } from './matcher/matcher.ts';
import { PrimalDualMatcher } from './matcher/primal-dual.ts';
import { ClockSelector } from './selectors/clocks.ts';
import { ContinuousSelector, type ShareBar, SINGLE_DRAW } from './selectors/continuous.ts';
import type { DiscreteSelector } from './selectors/discrete.ts';
import { FOREST_QUALITY, ForestSelector } from './selectors/forest.ts';
import { MultiwaySelector } from './selectors/multiway.ts';
import { SemiSelector } from './selectors/semi.ts';
import { type StrengthTable, strengthTables } from './selectors/tournament.ts';
import { TwoWaySelector } from './selectors/two-way.ts';
import { WinSequences } from './selectors/win-sequence.ts';

/** Turns each arrival's shares into one winner. */
export interface Picker {
  select(round: number, bar: ShareBar): number;
  explain(round: number, bar: ShareBar): Selection;
}

export type DiscreteFactory = (seed: number, elements: number) => DiscreteSelector;

/** An algorithm with its parameters fixed, ready for any instance and seed. */
export interface Strategy {
  /** On the instances in its scope. `guaranteeOn` looks at one. */
  guarantee: Guarantee;
  /** Null for greedy, which has no selector to analyse. */
  analysis: AnyAnalysis | null;
  matcher(offlineCount: number): Matcher;
  picker(seed: number, elements: number): Picker;
  /** What its picker samples for. Null if the picker works on the shares themselves. */
  selector: DiscreteFactory | null;
}

/** A selector that a user's program brought. It holds code, so it is never stored or sent. */
export interface OwnAlgorithm {
  name: string;
  strategy: Strategy;
}

/** Settings in which a user's selector may stand for an algorithm's name. */
export interface Setup<Name extends Competitor = Algorithm> extends Omit<Settings, 'algorithm'> {
  algorithm: Name | OwnAlgorithm;
}

type Picking = Pick<Strategy, 'picker' | 'selector'>;

function sampling(selector: DiscreteFactory): Picking {
  return {
    selector,
    picker: (seed, elements) => new ContinuousSelector(selector(seed, elements), seed),
  };
}

function primalDual(analysis: AnyAnalysis, failing: string[], picking: Picking): Strategy {
  const books = booksOf(analysis);
  return {
    guarantee: { gamma: analysis.gamma, failing },
    analysis,
    matcher: (offlineCount) => new PrimalDualMatcher(books, offlineCount),
    ...picking,
  };
}

function withTournament(analysis: AnyAnalysis, certificate: Certificate): Strategy {
  const { m, p, conditions, hasTournament } = certificate;
  const failing = failingNames(conditions);
  if (!hasTournament) {
    throw new LabError(
      `No tournament exists for m = ${m}, p = ${p}: condition ${failing.at(-1)} fails.`,
    );
  }
  let tables: StrengthTable[] | undefined;
  const entries = entriesOf({ m, p });
  const selector: DiscreteFactory = (seed, elements) => {
    tables ??= strengthTables({ m, p });
    return new MultiwaySelector(tables, new WinSequences(seed, p, entries), seed, elements);
  };
  return primalDual(analysis, failing, sampling(selector));
}

/** Theorem 6: the paper's matcher over any discrete selector. */
export function overSelector(
  selector: DiscreteFactory,
  analysis: Analysis,
  conditions = analysisConditions(analysis),
): Strategy {
  return primalDual(analysis, failingNames(conditions), sampling(selector));
}

function onPairs(selector: DiscreteFactory, quality?: number): Strategy {
  return overSelector(selector, twoWayAnalysis(quality));
}

const BUILDERS: Record<Algorithm, (parameters: Parameters) => Strategy> = {
  multiway: (parameters) =>
    withTournament(multiwayAnalysis(parameters), CERTIFIERS.multiway(parameters)),
  tracked: (parameters) =>
    withTournament(trackedAnalysis(parameters), CERTIFIERS.tracked(parameters)),
  'two-way': () => onPairs((seed, elements) => new TwoWaySelector(seed, elements)),
  forest: () => onPairs((seed, elements) => new ForestSelector(seed, elements), FOREST_QUALITY),
  independent: () =>
    primalDual(
      independentAnalysis(),
      [],
      sampling(() => SINGLE_DRAW),
    ),
  balance: () =>
    primalDual(semiAnalysis(), [], {
      selector: null,
      picker: (seed, elements) => new SemiSelector(seed, elements),
    }),
  clocks: () =>
    primalDual(ageAnalysis(), [], {
      selector: null,
      picker: (seed, elements) => new ClockSelector(seed, elements),
    }),
  greedy: () => ({
    guarantee: { gamma: GREEDY_GAMMA, failing: [] },
    analysis: null,
    matcher: (offlineCount) => new GreedyMatcher(offlineCount),
    ...sampling(() => SINGLE_DRAW),
  }),
};

/** The tournament's tables are slow to build, and (m, p) seldom changes. */
const latest = new Map<Algorithm, Parameters & { strategy: Strategy }>();

export function strategyFor({ algorithm, m, p }: Omit<Setup, 'seed'>): Strategy {
  if (typeof algorithm !== 'string') return algorithm.strategy;
  const known = latest.get(algorithm);
  if (known?.m === m && known.p === p) return known.strategy;
  const strategy = BUILDERS[algorithm]({ m, p });
  latest.set(algorithm, { m, p, strategy });
  return strategy;
}

/** The name of the hypothesis that fails, if the instance is outside the algorithm's scope. */
export function scopeFailures(instance: Instance, algorithm: Competitor | OwnAlgorithm): string[] {
  if (typeof algorithm !== 'string') return [];
  const isInScope = TRAITS[algorithm].scope === 'edge-weighted' || isVertexWeighted(instance);
  return isInScope ? [] : ['the vertex-weight condition'];
}

export function guaranteeOn(instance: Instance, settings: Omit<Setup, 'seed'>): Guarantee {
  const { gamma, failing } = strategyFor(settings).guarantee;
  return { gamma, failing: [...failing, ...scopeFailures(instance, settings.algorithm)] };
}

/** What a run's header keeps of its algorithm. */
export function theoryFor(
  instance: Instance,
  settings: Settings,
): Pick<Strategy, 'guarantee' | 'analysis'> {
  return { guarantee: guaranteeOn(instance, settings), analysis: strategyFor(settings).analysis };
}
