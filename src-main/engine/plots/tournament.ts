import { sum } from '../../../shared/basics/arrays.ts';
import type { TournamentPlots } from '../../../shared/plots/theory.ts';
import { supplyAbove } from '../analysis/smallness.ts';
import { winChanceOf } from '../selectors/coupling.ts';
import type { StrengthTable } from '../selectors/tournament.ts';
import { evenly, plot } from './plot.ts';

/** Rarer values crowd the top corner of a plot, and say nothing more. */
const PLOTTED_MASS = 1e-5;

export function tournamentPlots(table: StrengthTable, m: number): TournamentPlots {
  const { multiplicity, exponent, coupling } = table;
  let deep = 1;
  const cells = coupling.atoms
    .map((atom) => ({ ...atom, chance: 1, deep, shallow: Math.max(0, (deep -= atom.mass)) }))
    .filter(({ mass }) => mass >= PLOTTED_MASS);
  const unit = evenly(1, 100);

  return {
    coupled: cells.map(({ desired }) => [desired, table.winChance(desired)]),
    obvious: cells.map((cell) => [cell.desired, winChanceOf([cell], exponent)]),
    rankByStrength: plot(unit, (strength) => strength ** multiplicity),
    winsByStrength: plot(unit, (strength) => strength ** (m - multiplicity)),
    supply: plot(unit, (rank) => rank ** exponent),
    demand: cells.flatMap(({ desired, deep, shallow }) =>
      plot([1 - deep, 1 - shallow], () => desired),
    ),
    thresholds: unit.map((threshold) => ({
      threshold,
      supply: supplyAbove(threshold, multiplicity, m),
      demand: sum(
        coupling.atoms.map(({ desired, mass }) => mass * Math.max(0, desired - threshold)),
      ),
    })),
  };
}
