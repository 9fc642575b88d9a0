import { type Edge, type Instance, weightOf } from '../../shared/run/instance.ts';
import { DUMMY, type Selection, type Step } from '../../shared/run/step.ts';
import { type Picker, type Setup, strategyFor } from './algorithms.ts';
import { Audit } from './audit.ts';
import { FreeDisposal } from './matcher/free-disposal.ts';
import type { Matcher } from './matcher/matcher.ts';
import { OfflineOptimum } from './optimum.ts';
import { shareBar } from './selectors/continuous.ts';

function withoutCoins(winner: number): Selection {
  return { darts: [], draws: [], contenders: [], exchange: null, winner };
}

/** An algorithm at work. It holds nothing of past arrivals but each vertex's state. */
export class OnlineRun {
  readonly #hasCoins: boolean;
  readonly #matcher: Matcher;
  readonly #picker: Picker;
  readonly #matching: FreeDisposal;
  readonly #audit: Audit;
  #arrivals = 0;

  constructor(offlineCount: number, settings: Setup) {
    const strategy = strategyFor(settings);
    this.#hasCoins = strategy.analysis !== null;
    this.#matcher = strategy.matcher(offlineCount);
    this.#picker = strategy.picker(settings.seed, offlineCount);
    this.#matching = new FreeDisposal(offlineCount);
    this.#audit = new Audit(strategy.guarantee.gamma, offlineCount);
  }

  /** The algorithm never sees the optimum. It is only written into the step's totals. */
  arrive(edges: readonly Edge[], optimum = 0): Step {
    const arrival = this.#arrivals;
    let selection = withoutCoins(DUMMY);
    const allocation = this.#matcher.allocate(edges, (shares, dummyShare) => {
      const bar = shareBar(shares, dummyShare);
      selection = this.#hasCoins
        ? this.#picker.explain(arrival, bar)
        : withoutCoins(bar.vertices[0]);
    });
    this.#arrivals++;
    const { winner } = selection;
    const gain = winner === DUMMY ? 0 : this.#matching.match(winner, weightOf(edges, winner));
    const totals = this.#audit.record(edges, allocation, { value: this.#matching.value, optimum });
    return { arrival, ...allocation, selection, gain, totals };
  }
}

/** Takes the steps of a run one by one, and at the end returns each arrival's optimal partner. */
export function* runSteps(
  { offline, online }: Instance,
  settings: Setup,
): Generator<Step, number[]> {
  const run = new OnlineRun(offline.length, settings);
  const optimum = new OfflineOptimum(offline.length);
  for (const { edges } of online) {
    optimum.add(edges);
    yield run.arrive(edges, optimum.value);
  }
  return optimum.partners;
}
