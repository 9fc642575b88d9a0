import { isClearlyAbove, margin } from '../../shared/estimates.ts';
import { ALGORITHM_NAMES, caveat, type Settings } from '../../shared/settings.ts';
import { grouped } from '../../shared/words.ts';
import { runExperiment } from '../lab/studies/experiment.ts';
import type { ImportFlags } from './options.ts';
import { clearProgress, figure, print, showProgress, table } from './output.ts';
import { loadInstance } from './run.ts';

export interface SimulateOptions extends Omit<Settings, 'algorithm'>, ImportFlags {
  trials: number;
  threads?: number;
  json?: boolean;
}

export async function simulate(
  path: string,
  options: SimulateOptions,
  distFolder: string,
): Promise<void> {
  const { trials, threads, m, p, seed } = options;
  const instance = await loadInstance(path, options);
  const order = { instance, settings: { m, p, seed }, trials, threads, distFolder };
  const { optimum, results } = (await runExperiment(order, showProgress).finally(clearProgress))
    .findings;

  if (options.json) {
    const rows = results.map(
      ({ algorithm, gamma, failing, primal, mean, stderr, worst, median, best }) => ({
        ...{ algorithm, gamma, certified: failing.length === 0, failing },
        ...{ primal, mean, stderr, worst, median, best },
      }),
    );
    return print([`${JSON.stringify({ optimum, trials, m, p, seed, results: rows })}\n`]);
  }
  const greedy = results.find(({ algorithm }) => algorithm === 'greedy');
  const greedyWins =
    greedy && results.every((other) => other === greedy || isClearlyAbove(greedy, other));
  await print([
    `${grouped(trials)} trials, seed ${seed}, OPT ${figure(optimum)}\n`,
    table([
      ['Algorithm', 'Γ', 'Γ · OPT', 'P', 'Mean', '± (95%)', ''],
      ...results.map((result) => [
        ALGORITHM_NAMES[result.algorithm],
        ...[result.gamma, result.gamma * optimum, result.primal, result.mean, margin(result)].map(
          figure,
        ),
        caveat(result),
      ]),
    ]),
    greedyWins ? 'Greedy wins on this instance. What the others buy is a better worst case.\n' : '',
  ]);
}
