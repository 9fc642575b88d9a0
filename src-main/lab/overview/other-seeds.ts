import { range, sum } from '../../../shared/basics/arrays.ts';
import { hasShares } from '../../../shared/run/algorithms.ts';
import { strategyFor } from '../../engine/algorithms.ts';
import { trialSeed } from '../../engine/coins.ts';
import type { Plan } from '../../engine/experiments/plan.ts';
import { leftOver } from '../../engine/experiments/rounds.ts';
import { matchByShares } from '../../engine/experiments/trials.ts';
import { FreeDisposal } from '../../engine/matcher/free-disposal.ts';
import { shareBar } from '../../engine/selectors/continuous.ts';
import { lossOf, type OtherSeeds, type Trace } from './trace.ts';

/** A long run gets fewer seeds, so that the overview still opens at once. */
const SELECTIONS = 100_000;
/** The same seeds for every run, so that two with the same shares are measured against the same. */
const SOURCE = 0;
const SEEDS = { least: 21, most: 201 };

function roundsOf({ steps, shares }: Trace): Plan['rounds'] {
  return range(steps.count).map((arrival) => {
    const [from, to] = steps.firstShare.subarray(arrival, arrival + 2);
    const parts = range(to - from).map((offset) => ({
      vertex: shares.vertex[from + offset],
      share: shares.share[from + offset],
    }));
    return { ...shareBar(parts, leftOver(parts)), weights: [...shares.weight.subarray(from, to)] };
  });
}

/** No seed changes the shares, so only the selector is run again. */
function tryOtherSeeds(trace: Trace): OtherSeeds {
  const { settings, steps, held } = trace;
  const offline = held.weight.length;
  const affordable = SELECTIONS / (steps.count + offline + 1);
  // An odd number, so that one of them is the median.
  const count = Math.max(SEEDS.least, Math.min(SEEDS.most, affordable)) | 1;
  const strategy = strategyFor(settings);
  const rounds = roundsOf(trace);
  const matchings = range(count).map((trial) => {
    const matching = new FreeDisposal(offline);
    matchByShares(rounds, strategy.picker(trialSeed(SOURCE, trial), offline), matching);
    return matching;
  });
  const weights = new Float64Array(count);
  const medianHeld = held.weight.map((_, vertex) => {
    matchings.forEach(({ held }, trial) => (weights[trial] = held[vertex]));
    return weights.sort()[count >> 1];
  });
  return { count, mean: sum(matchings.map(({ value }) => value)) / count, medianHeld };
}

/** Made when first asked for, since the Step view reads a trace too and needs none. Null with no coins. */
export function otherSeedsOf(trace: Trace): OtherSeeds | null {
  return hasShares(trace.settings) ? (trace.otherSeeds ??= tryOtherSeeds(trace)) : null;
}

/** The part of a vertex's loss that most seeds would have too. */
export function usualLossOf(trace: Trace, vertex: number): number {
  const { medianHeld = trace.held.weight } = otherSeedsOf(trace) ?? {};
  const usual = trace.optimal.weight[vertex] - medianHeld[vertex];
  return Math.max(0, Math.min(usual, lossOf(trace, vertex)));
}
