import { constants } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Jobs } from '../lab/jobs/jobs.ts';
import type { InputOf, OutputOf } from '../lab/jobs/task.ts';
import { TASKS, type Tasks } from '../lab/tasks.ts';
import { clearProgress, showProgress } from './output.ts';
import { STOP_SIGNALS } from './stop-signals.ts';

type ClearUp = () => void | Promise<void>;

/** The innermost comes first. */
const pending: ClearUp[] = [];
let isStopping = false;

async function clearUpAndStop(signal: NodeJS.Signals): Promise<void> {
  // Ctrl+C can come twice: from the terminal, and from the launcher.
  if (isStopping) return;
  isStopping = true;
  try {
    for (const clearUp of [...pending]) await clearUp();
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, onSignal);
    // A shell stops a loop only if the signal itself ended the command. Windows cannot raise one.
    if (process.platform === 'win32') process.exit(128 + constants.signals[signal]);
    process.kill(process.pid, signal);
  }
}

function onSignal(signal: NodeJS.Signals): void {
  void clearUpAndStop(signal);
}

/** If a signal ends the command during `work`, `clearUp` runs first. */
export async function onInterrupt<Result>(
  clearUp: ClearUp,
  work: () => Promise<Result>,
): Promise<Result> {
  if (pending.unshift(clearUp) === 1) for (const name of STOP_SIGNALS) process.on(name, onSignal);
  try {
    return await work();
  } finally {
    // A signal that came during synchronous work is handled only on the event loop's next full turn.
    await setImmediate();
    await setImmediate();
    pending.shift();
    if (pending.length === 0 && !isStopping)
      for (const name of STOP_SIGNALS) process.off(name, onSignal);
  }
}

/** Heavy work goes to a worker, so that this thread can handle a signal and stop it cleanly. */
export function runInterruptibly<Name extends keyof Tasks>(
  name: Name,
  input: InputOf<Tasks[Name]>,
  { label, isLight, distFolder }: { label: string; isLight: boolean; distFolder: string },
): Promise<OutputOf<Tasks[Name]>> {
  const jobs = new Jobs(TASKS, join(distFolder, 'worker.cjs'), (progress) =>
    progress ? showProgress(progress) : clearProgress(),
  );
  let running: Promise<OutputOf<Tasks[Name]>> | undefined;
  const cancel = async (): Promise<void> => {
    jobs.cancel();
    await running?.catch(() => undefined);
  };
  return onInterrupt(cancel, () => (running = jobs.run(name, input, { label, isLight })));
}
