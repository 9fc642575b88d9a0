import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { ChargeAnalysis } from '../../../shared/run/analysis.ts';
import { range } from '../../../shared/basics/arrays.ts';
import type { CertificateMap, MapCell, TrackedCell } from '../../../shared/plots/certificate.ts';
import { M_RANGE } from '../../../shared/run/settings.ts';
import type { BestChoice } from '../../../shared/plots/theory.ts';
import { multiwayAnalysis } from './analysis.ts';
import { DOUBLES } from './arithmetic.ts';
import { analysisConditions, certify, resetRateBound } from './certificate.ts';
import { CERTIFIERS } from './certificates.ts';
import { ALLOWANCE } from './condition.ts';
import { trackedAnalysis } from './tracked.ts';
import { trackedMargins } from './tracked-conditions.ts';
import { chargeMasses, entriesOf } from './win-distribution.ts';

export const P_GRID = range(99).map((index) => (index + 1) / 100);

/** The p with the highest Γ by (13), whether or not that Γ is a guarantee. */
export function bestChoice(m: number): BestChoice {
  const choices = P_GRID.map((p) => {
    const analysis = multiwayAnalysis({ m, p });
    return { m, p, gamma: analysis.gamma, bound: resetRateBound(analysis) };
  });
  return choices.reduce((best, choice) => (choice.gamma > best.gamma ? choice : best));
}

/** The tracked analysis with the highest Γ on the same grid. */
export function bestTracked(m: number): ChargeAnalysis {
  const analyses = P_GRID.map((p) => trackedAnalysis({ m, p }));
  return analyses.reduce((best, analysis) => (analysis.gamma > best.gamma ? analysis : best));
}

const GRID = range(M_RANGE.max - M_RANGE.min + 1).flatMap((index) =>
  P_GRID.map((p): Parameters => ({ m: M_RANGE.min + index, p })),
);

function multiwayCell(parameters: Parameters): MapCell {
  const analysis = multiwayAnalysis(parameters);
  // (26) is the slow check, and it matters only where the others hold.
  const certified =
    analysisConditions(analysis).every(({ holds }) => holds) && certify(parameters).certified;
  return { ...parameters, gamma: analysis.gamma, certified };
}

export function trackedCell({ m, p }: Parameters): TrackedCell {
  const { A, gamma } = trackedAnalysis({ m, p });
  const terms = { m, p, ...entriesOf({ m, p }), stationary: chargeMasses(p), A };
  const margins = Object.values(trackedMargins(DOUBLES, terms)).flat();
  return { m, p, gamma, holds: margins.every((margin) => margin >= -ALLOWANCE) };
}

function highest<Cell extends { gamma: number }>(
  cells: Cell[],
  isCertified: (cell: Cell) => boolean,
): Cell {
  const best = [...cells].sort((left, right) => right.gamma - left.gamma).find(isCertified);
  if (!best) throw new Error('no cell of the map is certified');
  return best;
}

export function certificateMap(): CertificateMap {
  const cells = GRID.map(multiwayCell);
  const tracked = GRID.map(trackedCell);
  return {
    cells,
    best: highest(cells, ({ certified }) => certified),
    tracked: {
      cells: tracked,
      best: highest(tracked, (cell) => CERTIFIERS.tracked(cell).certified),
    },
  };
}
