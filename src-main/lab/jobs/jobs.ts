import { Worker } from 'node:worker_threads';
import type { Progress, Reply } from '../../../shared/bridge.ts';
import { Cancelled, LabError } from '../../../shared/errors.ts';
import { Ambiguous } from '../../../shared/import.ts';
import { SILENT } from './control.ts';
import { runTask, type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';

export interface Assignment {
  name: TaskName;
  input: TaskInput<TaskName>;
  /** Shared memory: a busy worker reads no messages, but it can read this. */
  stop: Int32Array;
}

export type WorkerMessage = { progress: Progress } | { reply: Reply<unknown> };

export interface JobOptions {
  label: string;
  /** Light work is done on the spot: a thread takes longer to start than it would. */
  isLight: boolean;
}

/** These touch no open session, so Cancel need not wait for them to reach a safe point. */
const ABANDONABLE: TaskName[] = ['preview', 'sheets', 'import', 'generate'];

/** Runs one task at a time, on a worker thread if it is heavy. */
export class Jobs {
  readonly #workerPath: string;
  readonly #onProgress: (progress: Progress | null) => void;
  #cancel: (() => void) | null = null;

  constructor(workerPath: string, onProgress: (progress: Progress | null) => void) {
    this.#workerPath = workerPath;
    this.#onProgress = onProgress;
  }

  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    { label, isLight }: JobOptions = { label: '', isLight: false },
  ): Promise<TaskOutput<Name>> {
    if (isLight) return runTask(name, input, SILENT);
    this.#onProgress({ label, fraction: null });
    try {
      const reply = await this.#onWorker({
        name,
        input,
        stop: new Int32Array(new SharedArrayBuffer(4)),
      });
      if (reply.ok) return reply.value as TaskOutput<Name>;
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

  #onWorker(assignment: Assignment): Promise<Reply<unknown>> {
    return new Promise((resolve, reject) => {
      const worker = new Worker(this.#workerPath, { workerData: assignment });
      this.#cancel = () => {
        Atomics.store(assignment.stop, 0, 1);
        if (ABANDONABLE.includes(assignment.name)) resolve({ ok: false, message: null });
      };
      worker.on('message', (message: WorkerMessage) => {
        if ('reply' in message) resolve(message.reply);
        else this.#onProgress(message.progress);
      });
      worker.on('error', reject);
    });
  }
}
