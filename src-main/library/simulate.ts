import { z } from 'zod';
import { LabError } from '../../shared/basics/errors.ts';
import { COMPETITORS, DEFAULT_COMPARISON } from '../../shared/run/algorithms.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';
import { quoted } from '../../shared/run/words.ts';
import { arrivalOrderSchema, entryOf, sharedSettings } from '../../shared/studies/comparison.ts';
import { DEFAULT_TRIALS, trialsSchema } from '../../shared/studies/studies.ts';
import { planOf, varies } from '../engine/experiments/plan.ts';
import { resultOf } from '../engine/experiments/statistics.ts';
import { runTrials } from '../engine/experiments/trials.ts';
import { optimumOf } from '../engine/optimum.ts';
import { listOf, optionsOf } from './checks.ts';
import { instanceOf } from './instances.ts';
import { simulationJson } from './json.ts';
import { choiceOf, numbersSchema, setupOf } from './settings.ts';
import type { Id, Instance, SimulateOptions, Simulation } from './types.ts';

const optionsSchema = z.object({
  algorithms: z.unknown().default(DEFAULT_COMPARISON),
  trials: trialsSchema.default(DEFAULT_TRIALS),
  order: arrivalOrderSchema.default('given'),
  ...numbersSchema.shape,
});

/** Several algorithms, many times each, as `ocs-lab simulate --json` prints them. */
export function simulate(instance: Instance<Id>, options: SimulateOptions = {}): Simulation {
  const checked = instanceOf(instance);
  const { algorithms, trials, order, ...numbers } = optionsOf(optionsSchema, options);
  const choices = listOf(algorithms, '"algorithms"').map((given) => choiceOf(given, COMPETITORS));
  const names = choices.map((choice) => (typeof choice === 'string' ? choice : choice.name));
  if (names.length === 0) throw new LabError('"algorithms" is empty. Name at least one.');
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new LabError(`The algorithm ${quoted(repeated)} is named more than once.`);

  const results = choices.map((choice) => {
    const plan = planOf(checked, setupOf(choice, numbers, checked.offline), [], { order });
    return resultOf(plan, runTrials(plan, { first: 0, count: varies(plan) ? trials : 1 }));
  });
  const ours = choices.filter((choice) => typeof choice === 'string');
  const entries = (ours.length > 0 ? ours : [DEFAULT_SETTINGS.algorithm]).map((algorithm) =>
    entryOf(algorithm, numbers.seed, numbers),
  );
  return simulationJson({
    ...sharedSettings(entries),
    optimum: optimumOf(checked),
    trials,
    ...(order === 'random' && { order }),
    results,
  });
}
