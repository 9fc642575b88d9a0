import { range } from '../../../shared/arrays.ts';
import type { BestChoice } from '../../../shared/theory.ts';
import { multiwayAnalysis } from './analysis.ts';
import { resetRateBound } from './certificate.ts';

export const P_GRID = range(99).map((index) => (index + 1) / 100);

/** The p with the highest Γ by (13), whether or not that Γ is a guarantee. */
export function bestChoice(m: number): BestChoice {
  const choices = P_GRID.map((p) => {
    const analysis = multiwayAnalysis({ m, p });
    return { m, p, gamma: analysis.gamma, bound: resetRateBound(analysis) };
  });
  return choices.reduce((best, choice) => (choice.gamma > best.gamma ? choice : best));
}
