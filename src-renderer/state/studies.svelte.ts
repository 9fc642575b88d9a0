import type { Competitor } from '../../shared/run/algorithms.ts';
import type { Progress } from '../../shared/requests/bridge.ts';
import type { ArrivalOrder } from '../../shared/studies/comparison.ts';
import { DEFAULT_TRIALS, type Studies } from '../../shared/studies/studies.ts';
import { ask } from '../host/ask.ts';
import { lab } from './lab.svelte.ts';
import { notices } from '../host/notices.svelte.ts';

/** The study that is running, which goes on while other views are used. */
class RunningStudy {
  progress = $state.raw<Progress | null>(null);
  trials = $state(DEFAULT_TRIALS);
  /** Null until the user chooses. */
  order = $state<ArrivalOrder | null>(null);
  /** Null until the user chooses. */
  algorithms = $state.raw<Competitor[] | null>(null);
  #partial = $state.raw<Partial<Studies>>({});
  #session = $state('');

  /** The results so far, if they are the open session's. */
  get partial(): Partial<Studies> {
    return this.progress && this.#session === lab.session.id ? this.#partial : {};
  }

  hear(progress: Progress | null): void {
    if (!progress) return void this.#finish();
    this.progress = progress;
    this.#partial = progress.partial ?? this.#partial;
  }

  async start(
    kind: 'simulate' | 'sweep',
    algorithms: Competitor[],
    order: ArrivalOrder,
  ): Promise<void> {
    // An edit that is still on its way belongs in the study.
    await lab.command('snapshot', {});
    notices.dismissRefusals();
    this.#session = lab.session.id;
    this.#partial = {};
    const { trials } = this;
    await (kind === 'simulate'
      ? ask('simulate', { trials, algorithms, order })
      : ask('sweep', { algorithms }));
  }

  async #finish(): Promise<void> {
    await lab.command('snapshot', {});
    this.progress = null;
  }
}

export const study = new RunningStudy();
