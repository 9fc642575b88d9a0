import { Worker } from 'node:worker_threads';
import type { Progress, Reply } from '../../../shared/requests/bridge.ts';
import { Cancelled, LabError } from '../../../shared/basics/errors.ts';
import { Ambiguous } from '../../../shared/sessions/import.ts';
import { SILENT } from './control.ts';
import { keepResult, type SharedResult, shareResults } from './shared-results.ts';
import { type InputOf, type OutputOf, runTask, type TaskTable } from './task.ts';

export interface Assignment<Tasks extends TaskTable> {
  name: keyof Tasks;
  input: InputOf<Tasks[keyof Tasks]>;
  /** Shared memory: a busy worker reads no messages, but it can read this. */
  stop: Int32Array;
}

export type WorkerMessage =
  { progress: Progress } | { result: SharedResult } | { reply: Reply<unknown> };

export interface JobOptions {
  label: string;
  /** Light work runs on this thread, because it takes less time than starting a worker. */
  isLight: boolean;
  /** Set for work that touches no open session: Cancel then returns without waiting for it. */
  isAbandonable?: boolean;
}

/** Runs one of a table’s tasks at a time, on a worker thread if it is heavy. */
export class Jobs<Tasks extends TaskTable> {
  readonly #tasks: Tasks;
  readonly #workerPath: string;
  readonly #onProgress: (progress: Progress | null) => void;
  #cancel: (() => void) | null = null;

  constructor(tasks: Tasks, workerPath: string, onProgress: (progress: Progress | null) => void) {
    this.#tasks = tasks;
    this.#workerPath = workerPath;
    this.#onProgress = onProgress;
    shareResults();
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: InputOf<Tasks[Name]>,
    { label, isLight, isAbandonable = false }: JobOptions = { label: '', isLight: false },
  ): Promise<OutputOf<Tasks[Name]>> {
    if (isLight) return runTask(this.#tasks[name], input, SILENT);
    this.#onProgress({ label, fraction: null });
    try {
      const stop = new Int32Array(new SharedArrayBuffer(4));
      const reply = await this.#onWorker({ name, input, stop }, isAbandonable);
      if (reply.ok) return reply.value as OutputOf<Tasks[Name]>;
      if (reply.message === null) throw new Cancelled();
      throw reply.choices
        ? new Ambiguous(reply.message, reply.choices)
        : new LabError(reply.message);
    } finally {
      this.#cancel = null;
      this.#onProgress(null);
    }
  }

  cancel(): void {
    this.#cancel?.();
  }

  #onWorker(assignment: Assignment<Tasks>, isAbandonable: boolean): Promise<Reply<unknown>> {
    return new Promise((resolve, reject) => {
      const worker = new Worker(this.#workerPath, { workerData: assignment });
      this.#cancel = () => {
        Atomics.store(assignment.stop, 0, 1);
        if (isAbandonable) resolve({ ok: false, message: null });
      };
      worker.on('message', (message: WorkerMessage) => {
        if ('reply' in message) resolve(message.reply);
        else if ('result' in message) keepResult(message.result);
        else this.#onProgress(message.progress);
      });
      worker.on('error', reject);
    });
  }
}
