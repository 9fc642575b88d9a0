import type { Progress } from '../../../shared/requests/bridge.ts';
import { Jobs } from './jobs.ts';
import type { TaskTable } from './task.ts';

/** Keeps the answer to the latest question. A new question stops the work on the one before. */
export class LatestJob<Tasks extends TaskTable, Value> {
  readonly #tasks: Tasks;
  readonly #workerPath: string;
  readonly #onProgress: (progress: Progress | null) => void;
  #latest: { key: string; jobs: Jobs<Tasks>; value: Promise<Value> } | null = null;

  constructor(tasks: Tasks, workerPath: string, onProgress: (progress: Progress | null) => void) {
    this.#tasks = tasks;
    this.#workerPath = workerPath;
    this.#onProgress = onProgress;
  }

  get(question: unknown[], compute: (jobs: Jobs<Tasks>) => Promise<Value>): Promise<Value> {
    const key = JSON.stringify(question);
    if (this.#latest?.key === key) return this.#latest.value;
    void this.forget();
    const jobs: Jobs<Tasks> = new Jobs(this.#tasks, this.#workerPath, (progress) => {
      // Work that has been replaced must not end the progress of its successor.
      if (!this.#latest || this.#latest.jobs === jobs) this.#onProgress(progress);
    });
    const value = compute(jobs);
    this.#latest = { key, jobs, value };
    value.catch(() => {
      if (this.#latest?.jobs === jobs) this.#latest = null;
    });
    return value;
  }

  /** Resolves when the work has stopped. */
  async forget(): Promise<void> {
    const latest = this.#latest;
    this.#latest = null;
    latest?.jobs.cancel();
    await latest?.value.catch(() => undefined);
  }
}
