import { countsOf, type Instance } from '../../../shared/run/instance.ts';
import type { Guarantee, Settings } from '../../../shared/run/settings.ts';
import { DUMMY, NO_TOTALS, type Step } from '../../../shared/run/step.ts';
import { optimumOf } from '../../engine/optimum.ts';

/** A run to be written out, whether it is stored or is being taken right now. */
export interface RunSource {
  instance: Instance;
  settings: Settings;
  guarantee: Guarantee;
  steps: Iterable<Step>;
}

function stepJson(
  { offline, online }: Instance,
  { arrival, beta, totals, changes, selection, dummyShare }: Step,
): object {
  const idOf = (vertex: number): string | null => (vertex === DUMMY ? null : offline[vertex]);
  return {
    online: online[arrival].label,
    beta,
    primal: totals.primal,
    dual: totals.dual,
    value: totals.value,
    optimum: totals.optimum,
    p: Object.fromEntries(changes.map(({ vertex, share }) => [offline[vertex], share])),
    dummy: dummyShare,
    levels: Object.fromEntries(changes.map(({ vertex, bands }) => [offline[vertex], bands])),
    draws: selection.draws.map(idOf),
    contenders: selection.contenders.map(
      ({ vertex, multiplicity, desired, strength, counter, entries }) => ({
        id: idOf(vertex),
        multiplicity,
        desired,
        strength,
        counter,
        entries,
      }),
    ),
    winner: idOf(selection.winner),
  };
}

/** The JSON of `run`, `show` and `export`, a step at a time: it can outgrow any one string. */
export function* runJson({ instance, settings, guarantee, steps }: RunSource): Generator<string> {
  const { algorithm, m, p, seed } = settings;
  const { gamma, failing } = guarantee;
  const opening = {
    instance: countsOf(instance),
    algorithm,
    m,
    p,
    seed,
    gamma,
    certified: failing.length === 0,
    failing,
  };
  yield `${JSON.stringify(opening).slice(0, -1)},"steps":[`;
  let totals = NO_TOTALS;
  let taken = 0;
  for (const step of steps) {
    yield `${step.arrival === 0 ? '' : ','}\n${JSON.stringify(stepJson(instance, step))}`;
    totals = step.totals;
    taken++;
  }
  const { value, primal, dual } = totals;
  const complete = taken === instance.online.length;
  // A step's optimum covers only the arrivals up to it.
  const optimum = complete ? totals.optimum : optimumOf(instance);
  yield `\n],${JSON.stringify({ value, primal, dual, optimum, complete }).slice(1)}\n`;
}
