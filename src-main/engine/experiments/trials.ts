import { DUMMY } from '../../../shared/step.ts';
import { strategyFor } from '../algorithms.ts';
import { trialSeed } from '../coins.ts';
import { FreeDisposal } from '../matcher/free-disposal.ts';

import type { Plan } from './plan.ts';

export interface Batch {
  first: number;
  count: number;
}

export interface Tally {
  values: Float64Array;
  /** For each watched vertex and band, the trials that ended with no match that heavy. */
  misses: number[][];
}

/** A trial's coins come from its number alone, so it does not matter who runs it, or when. */
export function runTrials(
  { settings, offlineCount, rounds, watched }: Plan,
  { first, count }: Batch,
): Tally {
  const strategy = strategyFor(settings);
  const values = new Float64Array(count);
  const misses = watched.map(({ bands }) => bands.map(() => 0));
  const matching = new FreeDisposal(offlineCount);

  for (let trial = 0; trial < count; trial++) {
    const seed = trialSeed(settings.seed, first + trial);
    const selector = strategy.picker(seed, offlineCount);
    matching.clear();
    for (let arrival = 0; arrival < rounds.length; arrival++) {
      const round = rounds[arrival];
      const winner = selector.select(arrival, round);
      if (winner !== DUMMY) matching.match(winner, round.weights[round.vertices.indexOf(winner)]);
    }
    values[trial] = matching.value;
    watched.forEach(({ vertex, bands }, index) => {
      for (
        let band = bands.length - 1;
        band >= 0 && bands[band].upTo > matching.held[vertex];
        band--
      )
        misses[index][band]++;
    });
  }
  return { values, misses };
}
