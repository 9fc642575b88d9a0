import type { Instance } from '../../../shared/run/instance.ts';
import type { Guarantee, Settings } from '../../../shared/run/settings.ts';
import { NO_TOTALS, type Step } from '../../../shared/run/step.ts';
import { optimumOf } from '../../engine/optimum.ts';
import { runOpening, stepJson } from '../../library/json.ts';

/** A run to be written out, whether it is stored or is being taken right now. */
export interface RunSource {
  instance: Instance;
  settings: Settings;
  guarantee: Guarantee;
  steps: Iterable<Step>;
}

/** The JSON of `run`, `show` and `export`, a step at a time: it can outgrow any one string. */
export function* runJson({ instance, settings, guarantee, steps }: RunSource): Generator<string> {
  const opening = runOpening(instance, settings, guarantee);
  yield `${JSON.stringify(opening).slice(0, -1)},"steps":[`;
  let totals = NO_TOTALS;
  let taken = 0;
  for (const step of steps) {
    yield `${step.arrival === 0 ? '' : ','}\n${JSON.stringify(stepJson(instance.offline, instance.online[step.arrival].label, step))}`;
    totals = step.totals;
    taken++;
  }
  const { value, primal, dual } = totals;
  const complete = taken === instance.online.length;
  // A step's optimum covers only the arrivals up to it.
  const optimum = complete ? totals.optimum : optimumOf(instance);
  yield `\n],${JSON.stringify({ value, primal, dual, optimum, complete }).slice(1)}\n`;
}
