import { FAMILIES } from '../../../shared/gallery.ts';
import { DEFAULT_COMPARISON } from '../../../shared/algorithms.ts';
import { type Settings } from '../../../shared/settings.ts';
import type { Sweep } from '../../../shared/studies.ts';
import { strategyFor } from '../algorithms.ts';
import { generate } from '../generators.ts';
import { optimumOf } from '../optimum.ts';
import { planOf } from './plan.ts';
import { estimateOf } from './statistics.ts';
import { runTrials } from './trials.ts';

const SIZES = [2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128];
const DEGREE = 3;

export const SWEEP_TRIALS = 2000;
export const SWEEP_POINTS = SIZES.length * FAMILIES.length * DEFAULT_COMPARISON.length;

/** Every algorithm on one square instance of each family and size, the small ones first. */
export function* sweepPoints(settings: Settings): Generator<Sweep['points'][number]> {
  for (const size of SIZES) {
    for (const family of FAMILIES) {
      // The triangle keeps its natural order, which is the one that is hard for greedy.
      const instance = generate({
        family,
        offline: size,
        online: size,
        degree: DEGREE,
        seed: family === 'triangular' ? 0 : settings.seed,
      });
      const optimum = optimumOf(instance);
      for (const algorithm of DEFAULT_COMPARISON) {
        const plan = planOf(instance, { ...settings, algorithm }, []);
        const { mean, stderr } = estimateOf(
          runTrials(plan, { first: 0, count: algorithm === 'greedy' ? 1 : SWEEP_TRIALS }).values,
        );
        const { guarantee } = strategyFor(plan.settings);
        yield {
          family,
          size,
          algorithm,
          ...guarantee,
          primal: plan.primal / optimum,
          mean: mean / optimum,
          stderr: stderr / optimum,
        };
      }
    }
  }
}
