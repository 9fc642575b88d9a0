import { ALGORITHMS } from '../../shared/run/algorithms.ts';
import { weightOf } from '../../shared/run/instance.ts';
import { DUMMY, NO_TOTALS } from '../../shared/run/step.ts';
import { guaranteeOn, type Setup } from '../engine/algorithms.ts';
import { OfflineOptimum } from '../engine/optimum.ts';
import { OnlineRun, runSteps } from '../engine/run.ts';
import { optionsOf } from './checks.ts';
import { instanceOf, OfflineSide } from './instances.ts';
import { onlineStepJson, runOpening, stepJson } from './json.ts';
import { choiceOf, choiceSchema, setupOf } from './settings.ts';
import type { Id, Instance, Matcher, Optimum, Run, Settings } from './types.ts';

function setupOn(offline: string[], settings: Settings): Setup {
  const { algorithm, ...numbers } = optionsOf(choiceSchema, settings);
  return setupOf(choiceOf(algorithm, ALGORITHMS), numbers, offline);
}

/** One run with all its steps, as `ocs-lab run --json` prints it. */
export function run(instance: Instance<Id>, settings: Settings = {}): Run {
  const checked = instanceOf(instance);
  const { offline, online } = checked;
  const setup = setupOn(offline, settings);
  const steps = Array.from(runSteps(checked, setup), (step) =>
    stepJson(offline, online[step.arrival].label, step),
  );
  const { value, primal, dual, optimum } = steps.at(-1) ?? NO_TOTALS;
  const opening = runOpening(checked, setup, guaranteeOn(checked, setup));
  return { ...opening, steps, value, primal, dual, optimum, complete: true };
}

/** Takes arrivals one by one, and gives each the winner that `run` would. It keeps none of them. */
export function createMatcher(offline: readonly Id[], settings: Settings = {}): Matcher {
  const side = new OfflineSide(offline);
  const { labels } = side;
  const online = new OnlineRun(labels.length, setupOn(labels, settings));
  return {
    arrive(arrival) {
      const { label, edges } = side.arrivalOf(arrival);
      return onlineStepJson(labels, label, online.arrive(edges));
    },
  };
}

/** The heaviest matching, with every arrival known in advance. */
export function optimum(instance: Instance<Id>): Optimum {
  const { offline, online } = instanceOf(instance);
  const best = new OfflineOptimum(offline.length);
  for (const { edges } of online) best.add(edges);
  const matching = online.flatMap(({ label, edges }, arrival) => {
    const vertex = best.partners[arrival];
    if (vertex === DUMMY) return [];
    return [{ offline: offline[vertex], online: label, weight: weightOf(edges, vertex) }];
  });
  return { value: best.value, matching };
}
