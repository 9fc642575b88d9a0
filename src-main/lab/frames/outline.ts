import type { Edge } from '../../../shared/run/instance.ts';
import type { StepOutline } from '../../../shared/run/run-reader.ts';
import type { Step } from '../../../shared/run/step.ts';

export function outlineOf(step: Step, edges: readonly Edge[]): StepOutline {
  const { arrival, selection, account, totals } = step;
  const weights = new Map(edges.map(({ vertex, weight }) => [vertex, weight]));
  return {
    arrival,
    winner: selection.winner,
    draws: selection.draws,
    primalGain: account.primalGain,
    dualGain: account.alphaBelow + account.alphaAbove + step.beta,
    primal: totals.primal,
    value: totals.value,
    optimum: totals.optimum,
    shares: step.changes.map(({ vertex, share }) => ({
      vertex,
      share,
      weight: weights.get(vertex) ?? 0,
    })),
  };
}
