import type { Instance } from '../../../shared/run/instance.ts';
import type { StepOutline } from '../../../shared/run/run-reader.ts';
import type { Settings } from '../../../shared/run/settings.ts';
import { theoryFor } from '../../engine/algorithms.ts';
import { runSteps } from '../../engine/run.ts';
import { outlineOf } from '../frames/outline.ts';
import type { Matching } from './nearest-optimum.ts';
import { type Trace, traceOf } from './trace.ts';

export interface RivalOrder {
  settings: Settings;
  /** As many as the session's own run has taken. */
  steps: number;
  optimal: Matching;
}

function* outlines(instance: Instance, settings: Settings): Generator<StepOutline> {
  for (const step of runSteps(instance, settings))
    yield outlineOf(step, instance.online[step.arrival].edges);
}

/** Runs other settings on the same arrivals. Nothing of it is stored. */
export function traceRival(
  instance: Instance,
  { settings, steps, optimal }: RivalOrder,
  onStep: (arrival: number) => void = () => undefined,
): Trace {
  const soFar = { ...instance, online: instance.online.slice(0, steps) };
  const tracing = { settings, steps, ...theoryFor(instance, settings) };
  return traceOf(tracing, outlines(soFar, settings), optimal, onStep);
}
