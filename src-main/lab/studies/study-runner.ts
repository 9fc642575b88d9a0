import { type Competitor, DEFAULT_COMPARISON } from '../../../shared/run/algorithms.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import type { ArrivalOrder } from '../../../shared/studies/comparison.ts';
import type { Studies } from '../../../shared/studies/studies.ts';
import { isExperimentStale } from '../exports/caveats.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { Workspace } from '../sessions/workspace.ts';
import type { STUDY_TASKS } from './tasks.ts';

/** Runs one study at a time in the background. Its results go to the session that it began in. */
export class StudyRunner {
  readonly #workspace: Workspace;
  readonly #jobs: Jobs<typeof STUDY_TASKS>;
  readonly #distFolder: string;
  #running: Promise<unknown> | null = null;

  constructor(workspace: Workspace, jobs: Jobs<typeof STUDY_TASKS>, distFolder: string) {
    this.#workspace = workspace;
    this.#jobs = jobs;
    this.#distFolder = distFolder;
  }

  stored(): Studies & { isStale: boolean } {
    const { file } = this.#workspace.current;
    const { studies } = file;
    return {
      experiment: studies.experiment(),
      sweep: studies.sweep(),
      isStale: isExperimentStale(file),
    };
  }

  simulate(
    trials: number,
    algorithms: readonly Competitor[] = DEFAULT_COMPARISON,
    arrivalOrder: ArrivalOrder = 'given',
  ): Promise<null> {
    if (this.#workspace.current.file.run.header().counts.edges === 0)
      throw new LabError('This instance has no edges yet. Add some in the Instance view.');
    return this.#runOne((path) =>
      this.#jobs.run(
        'simulate',
        { path, trials, algorithms, arrivalOrder, distFolder: this.#distFolder },
        { label: 'Starting', isLight: false },
      ),
    );
  }

  sweep(algorithms: readonly Competitor[] = DEFAULT_COMPARISON): Promise<null> {
    return this.#runOne((path) =>
      this.#jobs.run('sweep', { path, algorithms }, { label: 'Starting', isLight: false }),
    );
  }

  async cancel(): Promise<null> {
    this.#jobs.cancel();
    await this.#running?.catch(() => undefined);
    return null;
  }

  async #runOne(start: (path: string) => Promise<void>): Promise<null> {
    if (this.#running) throw new LabError('An experiment is already running.');
    const { folder, current } = this.#workspace;
    folder.studied = current.id;
    try {
      await (this.#running = start(current.writablePath()));
      return null;
    } finally {
      this.#running = null;
      folder.studied = null;
    }
  }
}
