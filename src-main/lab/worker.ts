import { parentPort, workerData } from 'node:worker_threads';
import { Cancelled } from '../../shared/basics/errors.ts';
import { asReply } from './failures.ts';
import type { Report } from './jobs/control.ts';
import type { Assignment, WorkerMessage } from './jobs/jobs.ts';
import { shareResults } from './jobs/shared-results.ts';
import { runTask } from './jobs/task.ts';
import { TASKS, type Tasks } from './tasks.ts';

const REPORT_INTERVAL_MS = 50;

const { name, input, stop } = workerData as Assignment<Tasks>;
const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

let reportedAt = 0;
const report: Report = (progress) => {
  if (Atomics.load(stop, 0) !== 0) throw new Cancelled();
  if (Date.now() - reportedAt < REPORT_INTERVAL_MS) return;
  reportedAt = Date.now();
  send({ progress });
};

shareResults((result) => send({ result }));
void asReply(() => runTask(TASKS[name], input, report)).then((reply) => send({ reply }));
