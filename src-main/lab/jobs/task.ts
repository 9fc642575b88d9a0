import type { Report } from './control.ts';

/** Work that can be long. It takes and gives plain data, so it runs on either thread. */
export type Task = (input: never, report: Report) => unknown;

export type TaskTable = Record<string, Task>;
export type InputOf<Run extends Task> = Parameters<Run>[0];
export type OutputOf<Run extends Task> = Awaited<ReturnType<Run>>;

export async function runTask<Run extends Task>(
  task: Run,
  input: InputOf<Run>,
  report: Report,
): Promise<OutputOf<Run>> {
  return (await task(input, report)) as OutputOf<Run>;
}
