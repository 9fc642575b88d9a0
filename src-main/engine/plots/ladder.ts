import { type Competitor, defaultParameters, TRAITS } from '../../../shared/run/algorithms.ts';
import type { Rung } from '../../../shared/plots/beyond.ts';
import { ageAnalysis } from '../analysis/ages.ts';
import { multiwayAnalysis, twoWayAnalysis } from '../analysis/analysis.ts';
import { FLAGS_GAMMA } from '../analysis/flag-counts.ts';
import { bestTracked } from '../analysis/parameter-search.ts';
import { semiAnalysis } from '../analysis/semi-curves.ts';
import { RANKING_GAMMA } from '../experiments/ranking.ts';
import { GREEDY_GAMMA } from '../matcher/greedy.ts';
import { FOREST_QUALITY } from '../selectors/forest.ts';

/** Ratios as their authors give them. */
export const CITED = { shin: 0.5093, gao: 0.519, farhadi: 0.556195 };

function rung(algorithm: Competitor, credit: string, ratio: number, kind: Rung['kind']): Rung {
  const run = { algorithm, ...defaultParameters(algorithm) };
  return { name: TRAITS[algorithm].name, credit, ratio, kind, run };
}

function trackedRung(m: number): Rung {
  const { p, gamma } = bestTracked(m);
  return {
    ...rung('tracked', 'our argument, not peer reviewed', gamma, 'tracked'),
    name: `Tracked, m = ${m}`,
    run: { algorithm: 'tracked', m, p },
  };
}

function cited(name: string, credit: string, ratio: number): Rung {
  return { name, credit, ratio, kind: 'cited', run: null };
}

export function ladder(): Rung[] {
  const paper = multiwayAnalysis(defaultParameters('multiway'));
  return [
    rung('greedy', 'no coins', GREEDY_GAMMA, 'half'),
    rung('two-way', 'Fahrbach et al., restated', twoWayAnalysis().gamma, 'pairs'),
    cited('Three-way', 'Shin and An', CITED.shin),
    rung(
      'forest',
      'Gao et al.’s selector, restated',
      twoWayAnalysis(FOREST_QUALITY).gamma,
      'pairs',
    ),
    rung('flags', 'Gao et al., restated from memory', FLAGS_GAMMA, 'pairs'),
    rung('multiway', 'Blanc and Charikar', paper.gamma, 'paper'),
    trackedRung(12),
    trackedRung(24),
    cited('m = 1000', 'Farhadi and Hajiaghayi’s claim', CITED.farhadi),
    rung('clocks', 'Huang et al.’s claim, unchecked', ageAnalysis().gamma, 'tracked'),
    rung('balance', 'Gao et al., vertex weights only', semiAnalysis().gamma, 'vertex-weighted'),
    rung('ranking', 'Karp et al., vertex weights only', RANKING_GAMMA, 'vertex-weighted'),
  ];
}
