import { range } from '../../../shared/basics/arrays.ts';
import { canBeStepped, type Entry } from '../../../shared/studies/comparison.ts';
import { type Arrival, type Instance, weightOf } from '../../../shared/run/instance.ts';
import type { Guarantee } from '../../../shared/run/settings.ts';
import { type Band, NO_TOTALS } from '../../../shared/run/step.ts';
import { guaranteeOn, scopeFailures, strategyFor } from '../algorithms.ts';
import { Audit } from '../audit.ts';
import { type ShareBar, shareBar } from '../selectors/continuous.ts';
import { RANKING_GAMMA } from './ranking.ts';

const MOST_WATCHED_BANDS = 100;

/** All of a run that does not depend on the coins. Each trial repeats only the selector. */
export interface Plan {
  settings: Entry;
  guarantee: Guarantee;
  offlineCount: number;
  /** For each arrival, its shares, and the weight of the edge under each. */
  rounds: (ShareBar & { weights: number[] })[];
  /** Ranking has no shares and no P. Its trials go through the arrivals themselves. */
  arrivals: Arrival[];
  primal: number | null;
  /** The final step functions of the vertices whose misses are counted. */
  watched: { vertex: number; bands: Band[] }[];
}

function thinned(bands: Band[]): Band[] {
  const count = Math.min(bands.length, MOST_WATCHED_BANDS);
  return range(count).map((index) => bands[Math.ceil(((index + 1) * bands.length) / count) - 1]);
}

export function planOf(
  instance: Instance,
  settings: Entry,
  watched: number[],
  onStep: () => void = () => undefined,
): Plan {
  const { offline, online } = instance;
  const { algorithm } = settings;
  const common = { settings, offlineCount: offline.length };
  if (!canBeStepped(algorithm)) {
    const guarantee = { gamma: RANKING_GAMMA, failing: scopeFailures(instance, algorithm) };
    return { ...common, guarantee, rounds: [], arrivals: online, primal: null, watched: [] };
  }

  const strategy = strategyFor({ ...settings, algorithm });
  const matcher = strategy.matcher(offline.length);
  const audit = new Audit(strategy.guarantee.gamma, offline.length);
  const finalBands = new Map(watched.map((vertex): [number, Band[]] => [vertex, []]));
  let totals = NO_TOTALS;

  const rounds = online.map(({ edges }) => {
    onStep();
    const allocation = matcher.allocate(edges);
    totals = audit.record(edges, allocation, { value: 0, optimum: 0 });
    for (const { vertex, bands } of allocation.changes)
      if (finalBands.has(vertex)) finalBands.set(vertex, bands);
    const bar = shareBar(allocation.changes, allocation.dummyShare);
    return { ...bar, weights: bar.vertices.map((vertex) => weightOf(edges, vertex)) };
  });
  return {
    ...common,
    guarantee: guaranteeOn(instance, { ...settings, algorithm }),
    rounds,
    arrivals: [],
    primal: totals.primal,
    watched: [...finalBands].map(([vertex, bands]) => ({ vertex, bands: thinned(bands) })),
  };
}
