import type { Counts } from '../../shared/instance.ts';
import { ALGORITHM_NAMES, caveat, type Guarantee, type Settings } from '../../shared/settings.ts';
import type { Totals } from '../../shared/step.ts';
import { describeCounts, plural } from '../../shared/words.ts';
import { figure, table } from './output.ts';

export function runSummary(
  counts: Counts,
  settings: Settings,
  guarantee: Guarantee,
  totals: Totals,
): string {
  const { algorithm, m, p, seed } = settings;
  const parameters = algorithm === 'multiway' ? `, m = ${m}, p = ${p}` : '';
  const { failedEdges, failedSteps } = totals;
  const checks =
    failedEdges + failedSteps === 0
      ? 'every step has ΔP ≥ ΔD, and every edge is covered'
      : `FAILED on ${plural(failedSteps, 'step')} and ${plural(failedEdges, 'edge')}`;
  const named = (name: string, value: number, remark: string): string[] => [
    name,
    `${figure(value).padEnd(14)} ${remark}`,
  ];
  return table([
    ['Instance', describeCounts(counts)],
    [
      'Algorithm',
      `${ALGORITHM_NAMES[algorithm]}${parameters}${algorithm === 'greedy' ? '' : `, seed ${seed}`}`,
    ],
    named('Γ', guarantee.gamma, caveat(guarantee)),
    named('Value', totals.value, 'this one run'),
    named('P', totals.primal, 'the mean over all coins is at least this'),
    named('D', totals.dual, ''),
    named('Γ · OPT', guarantee.gamma * totals.optimum, ''),
    named('OPT', totals.optimum, ''),
    ['Checks', checks],
  ]);
}
