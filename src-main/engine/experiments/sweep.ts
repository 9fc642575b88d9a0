import { type Entry, tossesCoins } from '../../../shared/studies/comparison.ts';
import { FAMILIES } from '../../../shared/studies/gallery.ts';
import type { Sweep } from '../../../shared/studies/studies.ts';
import { generate } from '../generators.ts';
import { optimumOf } from '../optimum.ts';
import { planOf } from './plan.ts';
import { estimateOf } from './statistics.ts';
import { runTrials } from './trials.ts';

const SIZES = [2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128];
const DEGREE = 3;

export const SWEEP_TRIALS = 2000;
export const SWEEP_INSTANCES = SIZES.length * FAMILIES.length;

/** Each algorithm on one square instance of each family and size, the small ones first. */
export function* sweepPoints(entries: Entry[]): Generator<Sweep['points'][number]> {
  for (const size of SIZES) {
    for (const family of FAMILIES) {
      // The triangle keeps its natural order, which is the one that is hard for greedy.
      const instance = generate({
        family,
        offline: size,
        online: size,
        degree: DEGREE,
        seed: family === 'triangular' ? 0 : entries[0].seed,
      });
      const optimum = optimumOf(instance);
      for (const entry of entries) {
        const plan = planOf(instance, entry, []);
        const { mean, stderr } = estimateOf(
          runTrials(plan, { first: 0, count: tossesCoins(entry) ? SWEEP_TRIALS : 1 }).values,
        );
        const { algorithm, m, p } = entry;
        yield {
          family,
          size,
          algorithm,
          m,
          p,
          ...plan.guarantee,
          primal: plan.primal === null ? null : plan.primal / optimum,
          ...(plan.dual !== null && { dual: plan.dual / optimum }),
          mean: mean / optimum,
          stderr: stderr / optimum,
        };
      }
    }
  }
}
