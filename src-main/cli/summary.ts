import { hasShares, hasWinSequences, TRAITS } from '../../shared/run/algorithms.ts';
import type { RunHeader } from '../../shared/run/run-reader.ts';
import { caveat, isPrimalABound } from '../../shared/run/settings.ts';
import type { Totals } from '../../shared/run/step.ts';
import { describeCounts, plural } from '../../shared/run/words.ts';
import { cutShort } from '../lab/exports/caveats.ts';
import { figure, table } from './output.ts';

/** `optimum` is the whole instance's, even if the totals cover only part of it. */
export function runSummary(
  {
    counts,
    settings,
    guarantee,
    steps,
  }: Pick<RunHeader, 'counts' | 'settings' | 'guarantee' | 'steps'>,
  totals: Totals,
  optimum: number,
): string {
  const { algorithm, m, p, seed } = settings;
  const { name, standing } = TRAITS[algorithm];
  const parameters = hasWinSequences({ algorithm }) ? `, m = ${m}, p = ${p}` : '';
  const { failedEdges, failedSteps } = totals;
  const checks =
    failedEdges + failedSteps === 0
      ? 'every step has ΔP ≥ ΔD, and every edge is covered'
      : `FAILED on ${plural(failedSteps, 'step')} and ${plural(failedEdges, 'edge')}`;
  const named = (label: string, value: number, remark: string): string[] => [
    label,
    `${figure(value).padEnd(14)} ${remark}`,
  ];
  const shortfall = cutShort({ counts, steps });
  return table([
    ['Instance', describeCounts(counts)],
    ['Algorithm', `${name}${parameters}${!hasShares({ algorithm }) ? '' : `, seed ${seed}`}`],
    ...(shortfall ? [['Run', `INCOMPLETE: ${shortfall}`]] : []),
    named('Γ', guarantee.gamma, caveat(guarantee)),
    ...(standing ? [['', standing]] : []),
    named('Value', totals.value, 'this one run'),
    named(
      'P',
      totals.primal,
      isPrimalABound(settings, guarantee)
        ? 'the mean over all coins is at least this'
        : 'no bound on the mean here',
    ),
    named('D', totals.dual, ''),
    named(
      'Γ · OPT',
      guarantee.gamma * totals.optimum,
      shortfall ? 'with OPT of those arrivals only' : '',
    ),
    named('OPT', optimum, shortfall ? 'of the whole instance' : ''),
    ['Checks', checks],
  ]);
}
