import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { Atom, DesiredLaw } from '../../../shared/run/coupling.ts';
import { addShifted, MOST_EXCESS, totalsAtFirings, UNIT } from './excess.ts';
import { smallnessCondition } from './smallness.ts';
import { chargeMasses, entriesOf } from './win-distribution.ts';

/** The most that merging may raise a total excess, as a part of it. A high p needs the fine width. */
const WIDTHS = { coarse: 0.02, fine: 0.002 };

/** Joins each run of nearby totals into its highest, so that the pooling tree stays small. */
function mergeUpwards(
  masses: Float64Array,
  idle: number,
  multiplicity: number,
  width: number,
): DesiredLaw {
  const atoms: Atom[] = [];
  const tops: number[] = [];
  let bottom = Infinity;
  for (let total = MOST_EXCESS; total >= 0; total--) {
    if (masses[total] === 0) continue;
    if (total < bottom) {
      const losing = (1 - idle) ** multiplicity * Math.exp(-UNIT * total);
      atoms.push({ desired: total === MOST_EXCESS ? 1 : 1 - losing, mass: 0 });
      tops.push(total);
      bottom = total / (1 + width);
    }
    atoms[atoms.length - 1].mass += masses[total];
  }
  return { atoms: atoms.reverse(), rounding: { idle, tops: tops.reverse() } };
}

/**
 * The law of a rounded w⁽ʳ⁾, for r from 1 to m − 1. It is at least the true one and rises with each
 * of the contender's own entries, which is all that Lemma 7.11 asks.
 */
export function roundedDistributions(parameters: Parameters): DesiredLaw[] {
  const { m, p } = parameters;
  const { idle } = entriesOf(parameters);
  const [none, ...firings] = totalsAtFirings(parameters, chargeMasses(p));
  let totals = none;
  return firings.map((fired, index) => {
    // The last entry fires, or is idle and adds nothing.
    addShifted(fired, totals, 0, 1 - p);
    totals = fired;
    const multiplicity = index + 1;
    const coarse = mergeUpwards(totals, idle, multiplicity, WIDTHS.coarse);
    return smallnessCondition(coarse.atoms, multiplicity, m).holds
      ? coarse
      : mergeUpwards(totals, idle, multiplicity, WIDTHS.fine);
  });
}
