import { greatest } from '../../../shared/basics/arrays.ts';
import { countsOf, type Instance } from '../../../shared/run/instance.ts';
import type { Settings } from '../../../shared/run/settings.ts';
import type { Step } from '../../../shared/run/step.ts';
import { theoryFor } from '../../engine/algorithms.ts';
import { runSteps } from '../../engine/run.ts';
import { RecordedRun } from './recorded-run.ts';

/** Runs a small instance, and keeps every step in memory. */
export function recordRun(instance: Instance, settings: Settings): RecordedRun {
  const { guarantee, analysis } = theoryFor(instance, settings);
  const run = runSteps(instance, settings);
  const steps: Step[] = [];
  let next = run.next();
  for (; !next.done; next = run.next()) steps.push(next.value);
  const weights = instance.online.flatMap(({ edges }) => edges.map(({ weight }) => weight));
  const heaviest = greatest(weights);
  const header = {
    settings,
    guarantee,
    analysis,
    counts: countsOf(instance),
    steps: steps.length,
    heaviest,
    lightest: Math.min(heaviest, ...weights),
  };
  return new RecordedRun({ header, instance, steps, optimalPartners: next.value });
}
