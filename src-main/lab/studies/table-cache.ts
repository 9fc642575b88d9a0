import type { Parameters } from '../../../shared/run/algorithms.ts';
import { isOneOf } from '../../../shared/basics/arrays.ts';
import { ANALYSES } from '../../../shared/plots/certificate.ts';
import type { Checked } from '../../../shared/requests/requests.ts';
import type { Settings } from '../../../shared/run/settings.ts';
import { remembered } from '../../engine/analysis/remembered.ts';
import { type StrengthTable, strengthTables } from '../../engine/selectors/tournament.ts';
import type { Jobs } from '../jobs/jobs.ts';
import { isShared, LIGHT_M } from '../jobs/shared-results.ts';
import type { STUDY_TASKS } from './tasks.ts';

type StudyRunner = Pick<Jobs<typeof STUDY_TASKS>, 'run'>;

/** Has a worker compute the slow tables and certificates that this thread is about to read. */
export class TableCache {
  readonly #jobs: StudyRunner;
  readonly #pending = new Map<string, Promise<void>>();
  readonly #tables = remembered(strengthTables);

  constructor(jobs: StudyRunner) {
    this.#jobs = jobs;
  }

  async get({ m, p }: Parameters): Promise<StrengthTable[]> {
    if (m > LIGHT_M && !isShared('couplings', { m, p })) await this.#compute({ m, p });
    return this.#tables({ m, p });
  }

  /** After this, a run with these settings starts at once on any thread. */
  async prepare({ algorithm, m, p }: Omit<Settings, 'seed'>): Promise<void> {
    if (m <= LIGHT_M || !isOneOf(ANALYSES, algorithm)) return;
    if (isShared('couplings', { m, p }) && isShared(`${algorithm} certificate`, { m, p })) return;
    await this.#compute({ algorithm, m, p });
  }

  #compute(order: Checked<'certify'>): Promise<void> {
    const key = JSON.stringify(order);
    const work =
      this.#pending.get(key) ??
      this.#jobs.run('prepare', order).finally(() => this.#pending.delete(key));
    this.#pending.set(key, work);
    return work;
  }
}
