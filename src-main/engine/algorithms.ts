import type { Analysis } from '../../shared/analysis.ts';
import { LabError } from '../../shared/errors.ts';
import type { Guarantee, Parameters, Settings } from '../../shared/settings.ts';
import { independentAnalysis, multiwayAnalysis, twoWayAnalysis } from './analysis/analysis.ts';
import { analysisConditions, certify, failingNames } from './analysis/certificate.ts';
import { entriesOf } from './analysis/win-distribution.ts';
import { GREEDY_GAMMA, GreedyMatcher } from './matcher/greedy.ts';
import type { Matcher } from './matcher/matcher.ts';
import { PrimalDualMatcher } from './matcher/primal-dual.ts';
import { SINGLE_DRAW } from './selectors/continuous.ts';
import type { DiscreteSelector } from './selectors/discrete.ts';
import { MultiwaySelector } from './selectors/multiway.ts';
import { type StrengthTable, strengthTables } from './selectors/tournament.ts';
import { TwoWaySelector } from './selectors/two-way.ts';
import { WinSequences } from './selectors/win-sequence.ts';

/** An algorithm with its parameters fixed, ready for any instance and seed. */
export interface Strategy {
  guarantee: Guarantee;
  /** Null for greedy, which has no selector to analyse. */
  analysis: Analysis | null;
  matcher(offlineCount: number): Matcher;
  selector(seed: number, elements: number): DiscreteSelector;
}

function primalDual(
  analysis: Analysis,
  failing: string[],
  selector: Strategy['selector'],
): Strategy {
  return {
    guarantee: { gamma: analysis.gamma, failing },
    analysis,
    matcher: (offlineCount) => new PrimalDualMatcher(analysis, offlineCount),
    selector,
  };
}

function buildMultiway(parameters: Parameters): Strategy {
  const { m, p } = parameters;
  const { conditions, hasTournament } = certify(parameters);
  const failing = failingNames(conditions);
  if (!hasTournament) {
    throw new LabError(
      `No tournament exists for m = ${m}, p = ${p}: condition ${failing.at(-1)} fails.`,
    );
  }
  let tables: StrengthTable[] | undefined;
  const entries = entriesOf(parameters);
  return primalDual(multiwayAnalysis(parameters), failing, (seed, elements) => {
    tables ??= strengthTables(parameters);
    return new MultiwaySelector(tables, new WinSequences(seed, p, entries), seed, elements);
  });
}

// The tournament's tables are the one slow part, and (m, p) seldom changes.
let lastMultiway: (Parameters & { strategy: Strategy }) | undefined;

export function strategyFor({ algorithm, m, p }: Omit<Settings, 'seed'>): Strategy {
  switch (algorithm) {
    case 'multiway':
      if (lastMultiway?.m !== m || lastMultiway.p !== p) {
        lastMultiway = { m, p, strategy: buildMultiway({ m, p }) };
      }
      return lastMultiway.strategy;
    case 'two-way': {
      const analysis = twoWayAnalysis();
      const failing = failingNames(analysisConditions(analysis));
      return primalDual(analysis, failing, (seed, elements) => new TwoWaySelector(seed, elements));
    }
    case 'independent':
      return primalDual(independentAnalysis(), [], () => SINGLE_DRAW);
    case 'greedy':
      return {
        guarantee: { gamma: GREEDY_GAMMA, failing: [] },
        analysis: null,
        matcher: (offlineCount) => new GreedyMatcher(offlineCount),
        selector: () => SINGLE_DRAW,
      };
  }
}
