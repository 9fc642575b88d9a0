import { range } from '../../../shared/arrays.ts';
import type { BestChoice } from '../../../shared/theory.ts';
import { multiwayAnalysis } from './analysis.ts';
import { analysisConditions, certify, resetRateBound } from './certificate.ts';
import type { CertificateMap, MapCell } from '../../../shared/certificate.ts';
import { M_RANGE } from '../../../shared/settings.ts';

export const P_GRID = range(99).map((index) => (index + 1) / 100);

/** The p with the highest Γ by (13), whether or not that Γ is a guarantee. */
export function bestChoice(m: number): BestChoice {
  const choices = P_GRID.map((p) => {
    const analysis = multiwayAnalysis({ m, p });
    return { m, p, gamma: analysis.gamma, bound: resetRateBound(analysis) };
  });
  return choices.reduce((best, choice) => (choice.gamma > best.gamma ? choice : best));
}

export function certificateMap(): CertificateMap {
  const cells = range(M_RANGE.max - M_RANGE.min + 1).flatMap((index) =>
    P_GRID.map((p): MapCell => {
      const parameters = { m: M_RANGE.min + index, p };
      const analysis = multiwayAnalysis(parameters);
      // (26) is the slow check, and it matters only where the others hold.
      const certified =
        analysisConditions(analysis).every(({ holds }) => holds) && certify(parameters).certified;
      return { ...parameters, gamma: analysis.gamma, certified };
    }),
  );
  const best = cells
    .filter(({ certified }) => certified)
    .reduce((most, cell) => (cell.gamma > most.gamma ? cell : most));
  return { cells, best };
}
