import type { Parameters } from '../../../shared/algorithms.ts';
import { type StrengthTable, tablesOf } from '../../engine/selectors/tournament.ts';
import type { Jobs } from '../jobs/jobs.ts';
import type { STUDY_TASKS } from './tasks.ts';

type StudyRunner = Pick<Jobs<typeof STUDY_TASKS>, 'run'>;

/** Up to here the tables take less time than starting a thread does. At m = 12 they take a second. */
const LIGHT_M = 7;
/** The session's, a lesson's and the Selector view's. */
const MOST_KEPT = 3;

/** The tournament's tables for the latest few (m, p), each computed once. */
export class TableCache {
  readonly #jobs: StudyRunner;
  readonly #kept = new Map<string, Promise<StrengthTable[]>>();

  constructor(jobs: StudyRunner) {
    this.#jobs = jobs;
  }

  get({ m, p }: Parameters): Promise<StrengthTable[]> {
    const key = `${m} ${p}`;
    const tables =
      this.#kept.get(key) ??
      this.#jobs.run('couplings', { m, p }, { label: '', isLight: m <= LIGHT_M }).then(tablesOf);
    // Setting it again makes it the newest.
    this.#kept.delete(key);
    this.#kept.set(key, tables);
    if (this.#kept.size > MOST_KEPT) this.#kept.delete([...this.#kept.keys()][0]);
    tables.catch(() => this.#kept.delete(key));
    return tables;
  }
}
