import { defaultParameters, TRAITS } from '../../shared/run/algorithms.ts';
import type { RivalChoice } from '../../shared/requests/overview-requests.ts';
import type { Progress } from '../../shared/requests/bridge.ts';
import { Cancelled } from '../../shared/basics/errors.ts';
import { LatestJob } from './jobs/latest-job.ts';
import { LIGHT_M } from './jobs/shared-results.ts';
import { traceRival } from './overview/rival.ts';
import { OVERVIEW_TASKS, READING } from './overview/tasks.ts';
import { type LabelledTrace, readTrace, type Trace } from './overview/trace.ts';
import type { Workspace } from './sessions/workspace.ts';

/** Up to this many edges and vertices, the stored rows are read within a few frames. */
const LIGHT_READ = 5000;

/** The open session's trace, and a second run's. Each is made once for a state of the run. */
export class Traces {
  readonly #workspace: Workspace;
  readonly #own: LatestJob<typeof OVERVIEW_TASKS, LabelledTrace>;
  readonly #rival: LatestJob<typeof OVERVIEW_TASKS, Trace>;
  #cancellations = 0;

  constructor(
    workspace: Workspace,
    workerPath: string,
    onProgress: (progress: Progress | null) => void,
  ) {
    this.#workspace = workspace;
    this.#own = new LatestJob(OVERVIEW_TASKS, workerPath, onProgress);
    this.#rival = new LatestJob(OVERVIEW_TASKS, workerPath, onProgress);
  }

  async get({ rival: algorithm, rivalSettings }: RivalChoice = {}): Promise<{
    trace: LabelledTrace;
    rival?: Trace;
  }> {
    const session = this.#workspace.current;
    const { file } = session;
    const { counts, settings, steps } = file.run.header();
    const asked = { path: file.path, revision: file.document.status().revision };
    const state = [session.id, asked.revision, steps];
    const cancellations = this.#cancellations;

    const trace = await this.#own.get(state, async (jobs) => {
      void this.#rival.forget();
      const isLight = Math.max(counts.offline, counts.online, counts.edges) <= LIGHT_READ;
      // A worker opens the session by its path, so a detached one is read here.
      return isLight || session.isDetached
        ? file.consistently(() => readTrace(file.run))
        : jobs.run('trace', asked, { label: READING, isLight: false });
    });
    if (!algorithm) return { trace };
    if (cancellations !== this.#cancellations || session !== this.#workspace.current)
      throw new Cancelled();

    const own = defaultParameters(algorithm);
    const { m = own.m, p = own.p, seed = settings.seed } = rivalSettings ?? {};
    const order = {
      settings: { algorithm, m, p, seed },
      steps: trace.steps.count,
      optimal: trace.optimal,
    };
    const rival = await this.#rival.get([...state, order.settings], async (jobs) =>
      session.isDetached
        ? traceRival(session.file.document.instance(), order)
        : jobs.run(
            'traceRival',
            { ...asked, ...order },
            {
              label: `Running ${TRAITS[algorithm].name}`,
              isLight: session.isLight && m <= LIGHT_M,
            },
          ),
    );
    return { trace, rival };
  }

  async cancelComparison(): Promise<null> {
    this.#cancellations++;
    await this.#rival.forget();
    return null;
  }

  async close(): Promise<void> {
    await Promise.all([this.cancelComparison(), this.#own.forget()]);
  }
}
