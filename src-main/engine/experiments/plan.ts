import { range } from '../../../shared/basics/arrays.ts';
import type { Competitor } from '../../../shared/run/algorithms.ts';
import {
  type ArrivalOrder,
  canBeStepped,
  type Entry,
  tossesCoins,
} from '../../../shared/studies/comparison.ts';
import { type Arrival, type Instance, weightOf } from '../../../shared/run/instance.ts';
import type { Guarantee } from '../../../shared/run/settings.ts';
import { type Band, NO_TOTALS } from '../../../shared/run/step.ts';
import { guaranteeOn, scopeFailures, type Setup, strategyFor } from '../algorithms.ts';
import { Audit } from '../audit.ts';
import { type ShareBar, shareBar } from '../selectors/continuous.ts';
import { unsteppedOf } from './unstepped.ts';

const MOST_WATCHED_BANDS = 100;

/** All of a run that does not depend on the coins. Each trial repeats only the selector. */
export interface Plan<Chosen extends Setup<Competitor> = Entry> {
  settings: Chosen;
  guarantee: Guarantee;
  offlineCount: number;
  /** Each trial then has an order of its own, and with it its own shares, P and step functions. */
  isShuffled: boolean;
  /** For each arrival, its shares, and the weight of the edge under each. */
  rounds: (ShareBar & { weights: number[] })[];
  /** For trials that cannot use `rounds`: shuffled ones, and those of an algorithm with no shares. */
  arrivals: Arrival[];
  primal: number | null;
  /** Only for an algorithm whose bound is D, because it has no P. */
  dual: number | null;
  /** The final step functions of the vertices whose misses are counted. */
  watched: { vertex: number; bands: Band[] }[];
}

function thinned(bands: Band[]): Band[] {
  const count = Math.min(bands.length, MOST_WATCHED_BANDS);
  return range(count).map((index) => bands[Math.ceil(((index + 1) * bands.length) / count) - 1]);
}

/** Whether it splits arrivals by a matcher, and so has a P. */
export function hasMatcher(settings: Setup<Competitor>): settings is Setup {
  return typeof settings.algorithm !== 'string' || canBeStepped(settings.algorithm);
}

/** Whether its trials can differ. If not, one stands for all. */
export function varies({ settings: { algorithm }, isShuffled }: Plan<Setup<Competitor>>): boolean {
  return isShuffled || typeof algorithm !== 'string' || tossesCoins({ algorithm });
}

/** The matcher's work on the arrivals, in the order given. */
export function sharesOf(
  { settings, offlineCount, arrivals }: Pick<Plan<Setup>, 'settings' | 'offlineCount' | 'arrivals'>,
  watched: number[] = [],
  onStep: () => void = () => undefined,
): Pick<Plan, 'rounds' | 'watched'> & { primal: number } {
  const strategy = strategyFor(settings);
  const matcher = strategy.matcher(offlineCount);
  const audit = new Audit(strategy.guarantee.gamma, offlineCount);
  const finalBands = new Map(watched.map((vertex): [number, Band[]] => [vertex, []]));
  let totals = NO_TOTALS;

  const rounds = arrivals.map(({ edges }) => {
    onStep();
    const allocation = matcher.allocate(edges);
    totals = audit.record(edges, allocation, { value: 0, optimum: 0 });
    for (const { vertex, bands } of allocation.changes)
      if (finalBands.has(vertex)) finalBands.set(vertex, bands);
    const bar = shareBar(allocation.changes, allocation.dummyShare);
    return { ...bar, weights: bar.vertices.map((vertex) => weightOf(edges, vertex)) };
  });
  return {
    rounds,
    primal: totals.primal,
    watched: [...finalBands].map(([vertex, bands]) => ({ vertex, bands: thinned(bands) })),
  };
}

export function planOf<Chosen extends Setup<Competitor>>(
  instance: Instance,
  settings: Chosen,
  watched: number[],
  { order = 'given', onStep }: { order?: ArrivalOrder; onStep?: () => void } = {},
): Plan<Chosen> {
  const blank = {
    settings,
    offlineCount: instance.offline.length,
    isShuffled: order === 'random',
    arrivals: instance.online,
    rounds: [],
    primal: null,
    dual: null,
    watched: [],
  };
  if (!hasMatcher(settings)) {
    const unstepped = unsteppedOf(settings);
    const { arrivals, dual } = unstepped.prepare(instance.online, blank.offlineCount);
    const failing = scopeFailures(instance, settings.algorithm);
    const guarantee = { gamma: unstepped.gamma, failing };
    return { ...blank, guarantee, dual, arrivals: blank.isShuffled ? instance.online : arrivals };
  }
  const plan = { ...blank, guarantee: guaranteeOn(instance, settings) };
  if (plan.isShuffled) return plan;
  return { ...plan, ...sharesOf({ ...plan, settings }, watched, onStep), arrivals: [] };
}
