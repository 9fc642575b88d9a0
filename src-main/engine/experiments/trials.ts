import type { Competitor } from '../../../shared/run/algorithms.ts';
import type { Arrival } from '../../../shared/run/instance.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { type Picker, type Setup, strategyFor } from '../algorithms.ts';
import { inTurn, PURPOSE, shuffle, trialSeed } from '../coins.ts';
import { FreeDisposal } from '../matcher/free-disposal.ts';
import { hasMatcher, type Plan, sharesOf } from './plan.ts';
import { unsteppedOf } from './unstepped.ts';

export interface Batch {
  first: number;
  count: number;
}

export interface Tally {
  values: Float64Array;
  /** Each trial's P, or else its D. Null unless it differs between them. */
  bounds: Float64Array | null;
  /** For each watched vertex and band, the trials that ended with no match that heavy. */
  misses: number[][];
}

/** Repeats the selector alone, on shares that are already worked out. */
export function matchByShares(
  rounds: Plan['rounds'],
  picker: Picker,
  matching: FreeDisposal,
): void {
  for (let arrival = 0; arrival < rounds.length; arrival++) {
    const round = rounds[arrival];
    const winner = picker.select(arrival, round);
    if (winner !== DUMMY) matching.match(winner, round.weights[round.vertices.indexOf(winner)]);
  }
}

/** Fills the matching, and returns the trial's P, or else its D, if it has one. */
type Trial = (seed: number, matching: FreeDisposal) => number | null;

function trialOf(plan: Plan<Setup<Competitor>>): Trial {
  const { settings, offlineCount, isShuffled } = plan;
  const arrivalsOf = (seed: number): Arrival[] =>
    isShuffled ? shuffle(plan.arrivals, inTurn(seed, PURPOSE.order)) : plan.arrivals;
  if (!hasMatcher(settings)) {
    const unstepped = unsteppedOf(settings);
    return (seed, matching) => {
      const { arrivals, dual } = isShuffled
        ? unstepped.prepare(arrivalsOf(seed), offlineCount)
        : plan;
      unstepped.match(arrivals, seed, matching);
      return dual;
    };
  }

  const strategy = strategyFor(settings);
  return (seed, matching) => {
    const { rounds, primal } = isShuffled
      ? sharesOf({ settings, offlineCount, arrivals: arrivalsOf(seed) })
      : plan;
    matchByShares(rounds, strategy.picker(seed, offlineCount), matching);
    return primal;
  };
}

export function emptyTally(plan: Plan<Setup<Competitor>>, trials: number): Tally {
  return {
    values: new Float64Array(trials),
    bounds:
      plan.isShuffled && (hasMatcher(plan.settings) || plan.dual !== null)
        ? new Float64Array(trials)
        : null,
    misses: plan.watched.map(({ bands }) => bands.map(() => 0)),
  };
}

/** A trial's coins depend only on its number, so any thread can run it, in any order. */
export function runTrials(plan: Plan<Setup<Competitor>>, { first, count }: Batch): Tally {
  const { settings, offlineCount, watched } = plan;
  const play = trialOf(plan);
  const { values, bounds, misses } = emptyTally(plan, count);
  const matching = new FreeDisposal(offlineCount);

  for (let trial = 0; trial < count; trial++) {
    matching.clear();
    const bound = play(trialSeed(settings.seed, first + trial), matching);
    if (bounds && bound !== null) bounds[trial] = bound;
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
  return { values, bounds, misses };
}
