import { linearSumAssignment } from 'linear-sum-assignment';
import { munkres } from 'munkres';
import { range, sum } from '../shared/basics/arrays.ts';
import { DEFAULT_SETTINGS } from '../shared/run/settings.ts';
import { certifyTracked } from '../src-main/engine/analysis/tracked-certificate.ts';
import { planOf } from '../src-main/engine/experiments/plan.ts';
import { runTrials } from '../src-main/engine/experiments/trials.ts';
import { optimumOf } from '../src-main/engine/optimum.ts';
import { strengthTables } from '../src-main/engine/selectors/tournament.ts';
import { INSTANCES } from './instances.ts';
import { report, timed } from './tools.ts';

export function selector(): void {
  const plan = planOf(INSTANCES.classroom(), DEFAULT_SETTINGS, range(12));
  const { ms } = timed(5, () => runTrials(plan, { first: 0, count: 50_000 }));
  report(
    'the multiway selector alone, one thread',
    `${((50_000 * plan.rounds.length) / ms / 1000).toFixed(1)} million selections a second`,
  );
}

/** One run only: the engine keeps the tables, so a second would measure nothing. */
export function tables(): void {
  const parameters = { m: 24, p: 0.17 };
  const { ms, result } = timed(1, () => {
    strengthTables(parameters);
    return certifyTracked(parameters);
  });
  if (!result.certified) throw new Error('m = 24, p = 0.17 was not certified');
  report('the tables and the tracked certificate at m = 24', `${ms.toFixed(0)} ms`);
}

/** The others are given their dense matrix ready made, and must reach the same value. */
export function optimum(): void {
  for (const name of ['dense', 'usual', 'large'] as const) {
    const instance = INSTANCES[name]();
    const costs = instance.offline.map(() => new Float64Array(instance.online.length));
    instance.online.forEach(({ edges }, arrival) =>
      edges.forEach(({ vertex, weight }) => (costs[vertex][arrival] = -weight)),
    );
    const solvers = {
      'OCS Lab': () => optimumOf(instance),
      munkres: () => -sum(munkres(costs).map(([row, column]) => costs[row][column])),
      'linear-sum-assignment': () => -linearSumAssignment(costs, { maximaze: false }).gain,
    };
    const timings = Object.entries(solvers).map(([solver, solve]) => ({
      solver,
      ...timed(name === 'large' ? 1 : 5, solve),
    }));
    const stray = timings.find(({ result }) => Math.abs(result / timings[0].result - 1) > 1e-9);
    if (stray)
      throw new Error(`${stray.solver} found ${stray.result} on ${name}, not ${timings[0].result}`);
    report(
      `the optimum, ${name}`,
      timings.map(({ solver, ms }) => `${solver} ${ms.toFixed(0)} ms`).join(', '),
    );
  }
}
