import { parentPort, workerData } from 'node:worker_threads';
import type { Plan } from '../../engine/experiments/plan.ts';
import { type Batch, runTrials } from '../../engine/experiments/trials.ts';
import { shareResults } from '../jobs/shared-results.ts';

const plans = workerData as Plan[];

shareResults();
parentPort?.on('message', (batch: Batch) =>
  parentPort?.postMessage(plans.map((plan) => runTrials(plan, batch))),
);
