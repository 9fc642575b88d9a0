import { canBeStepped } from '../../../shared/studies/comparison.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { strategyFor } from '../algorithms.ts';
import { trialSeed } from '../coins.ts';
import { FreeDisposal } from '../matcher/free-disposal.ts';
import type { Plan } from './plan.ts';
import { matchByRank } from './ranking.ts';

export interface Batch {
  first: number;
  count: number;
}

export interface Tally {
  values: Float64Array;
  /** For each watched vertex and band, the trials that ended with no match that heavy. */
  misses: number[][];
}

type Trial = (seed: number, matching: FreeDisposal) => void;

function trialOf({ settings, offlineCount, rounds, arrivals }: Plan): Trial {
  const { algorithm } = settings;
  if (!canBeStepped(algorithm)) return (seed, matching) => matchByRank(arrivals, seed, matching);

  const strategy = strategyFor({ ...settings, algorithm });
  return (seed, matching) => {
    const picker = strategy.picker(seed, offlineCount);
    for (let arrival = 0; arrival < rounds.length; arrival++) {
      const round = rounds[arrival];
      const winner = picker.select(arrival, round);
      if (winner !== DUMMY) matching.match(winner, round.weights[round.vertices.indexOf(winner)]);
    }
  };
}

/** A trial's coins depend only on its number, so any thread can run it, in any order. */
export function runTrials(plan: Plan, { first, count }: Batch): Tally {
  const { settings, offlineCount, watched } = plan;
  const play = trialOf(plan);
  const values = new Float64Array(count);
  const misses = watched.map(({ bands }) => bands.map(() => 0));
  const matching = new FreeDisposal(offlineCount);

  for (let trial = 0; trial < count; trial++) {
    matching.clear();
    play(trialSeed(settings.seed, first + trial), matching);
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
