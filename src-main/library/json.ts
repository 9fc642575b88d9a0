// The results that the library returns and the command line prints.
import { type Competitor, TRAITS } from '../../shared/run/algorithms.ts';
import { clocksOf } from '../../shared/run/clocks.ts';
import { countsOf, type Instance } from '../../shared/run/instance.ts';
import type { Guarantee } from '../../shared/run/settings.ts';
import { DUMMY, type Step } from '../../shared/run/step.ts';
import { parametersOf } from '../../shared/studies/comparison.ts';
import type { AlgorithmResult } from '../../shared/studies/studies.ts';
import type { OwnAlgorithm, Setup } from '../engine/algorithms.ts';
import { CLAIM_STANDING } from './own-selector.ts';
import type * as Json from './types.ts';

type Chosen = Competitor | OwnAlgorithm;

const nameOf = (algorithm: Chosen): string =>
  typeof algorithm === 'string' ? algorithm : algorithm.name;

function ratioJson(
  algorithm: Chosen,
  { gamma, failing }: Guarantee,
): Omit<Json.Ratio, 'algorithm'> {
  const ratio = { gamma, certified: failing.length === 0, failing };
  const standing = typeof algorithm === 'string' ? TRAITS[algorithm].standing : CLAIM_STANDING;
  return { ...ratio, ...(standing && { standing }) };
}

/** All that comes before a run's steps. */
export function runOpening(
  instance: Instance,
  { algorithm, m, p, seed }: Setup,
  guarantee: Guarantee,
): Json.Ratio & Pick<Json.Run, 'instance' | 'm' | 'p' | 'seed'> {
  return {
    instance: countsOf(instance),
    algorithm: nameOf(algorithm),
    m,
    p,
    seed,
    ...ratioJson(algorithm, guarantee),
  };
}

export function onlineStepJson(
  offline: string[],
  label: string,
  { beta, totals, changes, selection, dummyShare }: Step,
): Json.OnlineStep {
  const idOf = (vertex: number): Json.Draw => (vertex === DUMMY ? null : offline[vertex]);
  return {
    online: label,
    beta,
    primal: totals.primal,
    dual: totals.dual,
    value: totals.value,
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
    ...(selection.stretches && {
      race: clocksOf(selection, changes, dummyShare).map(({ vertex, wait, rank, clock }) => ({
        id: idOf(vertex),
        ...{ wait, rank, clock },
      })),
    }),
    winner: idOf(selection.winner),
  };
}

/** The optimum stands with the other totals. */
export function stepJson(offline: string[], label: string, step: Step): Json.Step {
  const { online, beta, primal, dual, value, ...rest } = onlineStepJson(offline, label, step);
  return { online, beta, primal, dual, value, optimum: step.totals.optimum, ...rest };
}

interface Findings extends Omit<Json.Simulation, 'results'> {
  results: (Omit<AlgorithmResult, 'algorithm'> & { algorithm: Chosen })[];
}

export function simulationJson(findings: Findings): Json.Simulation {
  const { optimum, trials, m, p, seed, order } = findings;
  const results = findings.results.map((result): Json.Outcome => {
    const { algorithm, primal, dual, mean, stderr, worst, median, best } = result;
    const outcome = {
      algorithm: nameOf(algorithm),
      ...ratioJson(algorithm, result),
      ...{ primal, ...(dual !== undefined && { dual }), mean, stderr, worst, median, best },
    };
    if (typeof algorithm !== 'string') return { ...outcome, m: result.m };
    const own = parametersOf({ ...result, algorithm }, findings) ?? findings;
    return own.m === m && own.p === p ? outcome : { ...outcome, m: own.m, p: own.p };
  });
  return { optimum, trials, m, p, seed, ...(order && { order }), results };
}
