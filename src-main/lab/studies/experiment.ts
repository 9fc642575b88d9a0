import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Competitor } from '../../../shared/run/algorithms.ts';
import { range } from '../../../shared/basics/arrays.ts';
import {
  type ArrivalOrder,
  type Entry,
  sharedSettings,
} from '../../../shared/studies/comparison.ts';
import { countsOf, type Instance } from '../../../shared/run/instance.ts';
import type { Experiment } from '../../../shared/studies/studies.ts';
import { type Plan, planOf, varies } from '../../engine/experiments/plan.ts';
import { resultOf } from '../../engine/experiments/statistics.ts';
import { emptyTally, runTrials, type Tally } from '../../engine/experiments/trials.ts';
import { optimumOf } from '../../engine/optimum.ts';
import type { Report } from '../jobs/control.ts';

export interface ExperimentOrder {
  instance: Instance;
  entries: Entry[];
  trials: number;
  arrivalOrder: ArrivalOrder;
  distFolder: string;
  threads?: number;
  /** Whether progress carries the results so far. */
  isLive?: boolean;
}

export type Findings = Omit<Experiment, 'fingerprint'>;

/** A tenth of a second or so of work for one thread. */
const SELECTIONS_PER_BATCH = 200_000;
/** A shuffled trial has to work out its shares, and each edge costs about this many selections. */
const SELECTIONS_PER_EDGE = 10;
const MOST_WATCHED = 30;
const MOST_THREADS = 8;

/** The vertices with the most weight on their edges, which are the ones with something to plot. */
function watchedVertices({ offline, online }: Instance): number[] {
  const totals = offline.map(() => 0);
  for (const { edges } of online) for (const { vertex, weight } of edges) totals[vertex] += weight;
  const heaviest = range(offline.length).sort((left, right) => totals[right] - totals[left]);
  return heaviest.slice(0, MOST_WATCHED).sort((left, right) => left - right);
}

function addTally(total: Tally, part: Tally, first: number): void {
  total.values.set(part.values, first);
  total.bounds?.set(part.bounds ?? [], first);
  part.misses.forEach((counts, vertex) =>
    counts.forEach((count, band) => (total.misses[vertex][band] += count)),
  );
}

/** Fills the tallies in the trials' order, and yields how many are done. */
async function* runOnThreads(
  plans: Plan[],
  tallies: Tally[],
  order: ExperimentOrder,
): AsyncGenerator<number> {
  const {
    trials,
    instance,
    distFolder,
    threads = Math.min(MOST_THREADS, availableParallelism()),
  } = order;
  const { offline, online, edges } = countsOf(instance);
  const sharing = order.arrivalOrder === 'random' ? SELECTIONS_PER_EDGE * edges + offline : 0;
  const size = Math.ceil(SELECTIONS_PER_BATCH / (online + offline / 50 + 2 + sharing));
  const batches = range(Math.ceil(trials / size)).map((index) => ({
    first: index * size,
    count: Math.min(size, trials - index * size),
  }));
  const workers = range(Math.min(threads, batches.length)).map(
    () => new Worker(join(distFolder, 'trials.cjs'), { workerData: plans }),
  );
  const answers = workers.map((worker) => on(worker, 'message'));
  try {
    batches.forEach((batch, index) => workers[index % workers.length].postMessage(batch));
    for (const [index, { first, count }] of batches.entries()) {
      const [parts] = (await answers[index % workers.length].next()).value as Tally[][];
      parts.forEach((part, plan) => addTally(tallies[plan], part, first));
      yield first + count;
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** The chosen algorithms on one instance. The result depends on the seed, and not on the threads. */
export async function runExperiment(
  order: ExperimentOrder,
  report: Report,
): Promise<{ findings: Findings; values: { algorithm: Competitor; values: Float64Array }[] }> {
  const { instance, entries, trials, arrivalOrder } = order;
  const vertices = arrivalOrder === 'given' ? watchedVertices(instance) : [];
  const onStep = (): void => report({ label: 'Working out the shares', fraction: null });
  const plans = entries.map((entry) =>
    planOf(instance, entry, vertices, { order: arrivalOrder, onStep }),
  );
  const optimum = optimumOf(instance);

  const random = plans.filter(varies);
  const tallies = random.map((plan) => emptyTally(plan, trials));
  const tallyOf = (plan: Plan, done: number): Tally => {
    if (!random.includes(plan)) return runTrials(plan, { first: 0, count: 1 });
    const { values, bounds, misses } = tallies[random.indexOf(plan)];
    return {
      values: values.subarray(0, done),
      bounds: bounds?.subarray(0, done) ?? null,
      misses,
    };
  };
  const findingsAfter = (done: number): Findings => ({
    ...sharedSettings(entries),
    optimum,
    trials: done,
    ...(arrivalOrder === 'random' && { order: arrivalOrder }),
    watched: vertices.map((vertex) => ({ vertex, label: instance.offline[vertex] })),
    results: plans.map((plan) => resultOf(plan, tallyOf(plan, done))),
  });

  // A summary sorts every value, so it is renewed only when the number of trials has grown enough.
  let shown = { done: 0, partial: {} };
  for await (const done of runOnThreads(random, tallies, order)) {
    if (order.isLive && done > shown.done * 1.2)
      shown = { done, partial: { experiment: { ...findingsAfter(done), fingerprint: '' } } };
    report({ label: 'Running trials', fraction: done / trials, partial: shown.partial });
  }
  const values = random.map(({ settings }, index) => ({
    algorithm: settings.algorithm,
    values: tallies[index].values,
  }));
  return { findings: findingsAfter(trials), values };
}
