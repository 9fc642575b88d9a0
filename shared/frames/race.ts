import { type Clock, clocksOf } from '../run/clocks.ts';
import type { StepView } from './frame.ts';

export interface Runner extends Clock {
  label: string;
}

/** The clocks of those that have a lane, as the winner always does, and then the dummy's. */
export function runnersOf(step: StepView): Runner[] {
  return clocksOf(step, step.neighbours, step.dummyShare).map((clock) => ({
    ...clock,
    label: step.neighbours.find(({ vertex }) => vertex === clock.vertex)?.label ?? 'dummy',
  }));
}
