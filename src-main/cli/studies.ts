import {
  type Competitor,
  DEFAULT_COMPARISON,
  type Parameters,
  TRAITS,
} from '../../shared/run/algorithms.ts';
import {
  type ArrivalOrder,
  entryOf,
  footnotesOn,
  isWonByGreedy,
  parametersOf,
} from '../../shared/studies/comparison.ts';
import { margin } from '../../shared/basics/estimates.ts';
import type { AlgorithmResult } from '../../shared/studies/studies.ts';
import { grouped } from '../../shared/run/words.ts';
import { type Findings, runExperiment } from '../lab/studies/experiment.ts';
import { simulationJson } from '../library/json.ts';
import type { ImportFlags } from './options.ts';
import { clearProgress, figure, print, showProgress, table } from './output.ts';
import { loadInstance } from './run.ts';

export interface SimulateOptions extends Partial<Parameters>, ImportFlags {
  algorithms?: Competitor[];
  seed: number;
  trials: number;
  order: ArrivalOrder;
  threads?: number;
  json?: boolean;
}

function resultCells(result: AlgorithmResult, findings: Findings): string[] {
  const { algorithm, gamma, primal, dual, mean } = result;
  const parameters = parametersOf(result, findings);
  const remarks = [
    parameters ? `m = ${parameters.m}, p = ${parameters.p}` : '',
    primal === null && dual === undefined ? 'it has no deterministic P' : '',
    dual === undefined
      ? ''
      : `no P: its bound is ${findings.order ? 'the mean of ' : ''}D = ${figure(dual)}`,
    result.failing.length > 0 ? 'no guarantee' : '',
  ];
  return [
    TRAITS[algorithm].name,
    ...[gamma, gamma * findings.optimum, primal, mean, margin(result)].map((value) =>
      value === null ? '–' : figure(value),
    ),
    remarks.filter(Boolean).join('; '),
  ];
}

export async function simulate(
  path: string,
  options: SimulateOptions,
  distFolder: string,
): Promise<void> {
  const { trials, threads, seed, algorithms = DEFAULT_COMPARISON } = options;
  const entries = algorithms.map((algorithm) => entryOf(algorithm, seed, options));
  const instance = await loadInstance(path, options);
  const order = { instance, entries, trials, arrivalOrder: options.order, threads, distFolder };
  const { findings } = await runExperiment(order, showProgress).finally(clearProgress);
  const { optimum, results } = findings;
  const isShuffled = options.order === 'random';

  if (options.json) return print([`${JSON.stringify(simulationJson(findings))}\n`]);
  await print([
    `${grouped(trials)} trials${isShuffled ? ', each in a random order' : ''}, seed ${seed}, OPT ${figure(optimum)}\n`,
    table([
      ['Algorithm', 'Γ', 'Γ · OPT', isShuffled ? 'Mean P' : 'P', 'Mean', '± (95%)', ''],
      ...results.map((result) => resultCells(result, findings)),
    ]),
    ...footnotesOn(results).map((note) => `${note}\n`),
    isWonByGreedy(results)
      ? 'Greedy wins on this instance. What the others buy is a better worst case.\n'
      : '',
  ]);
}
