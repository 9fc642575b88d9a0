import { type Instance, weightOf } from '../../shared/run/instance.ts';
import type { Settings } from '../../shared/run/settings.ts';
import { DUMMY, type Selection, type Step } from '../../shared/run/step.ts';
import { strategyFor } from './algorithms.ts';
import { Audit } from './audit.ts';
import { FreeDisposal } from './matcher/free-disposal.ts';
import { OfflineOptimum } from './optimum.ts';
import { shareBar } from './selectors/continuous.ts';

function withoutCoins(winner: number): Selection {
  return { darts: [], draws: [], contenders: [], exchange: null, winner };
}

/** Takes the steps of a run one by one, and at the end returns each arrival's optimal partner. */
export function* runSteps(instance: Instance, settings: Settings): Generator<Step, number[]> {
  const size = instance.offline.length;
  const strategy = strategyFor(settings);
  const matcher = strategy.matcher(size);
  const selector = strategy.picker(settings.seed, size);
  const matching = new FreeDisposal(size);
  const optimum = new OfflineOptimum(size);
  const audit = new Audit(strategy.guarantee.gamma, size);

  for (const [arrival, { edges }] of instance.online.entries()) {
    const allocation = matcher.allocate(edges);
    const bar = shareBar(allocation.changes, allocation.dummyShare);
    const selection = strategy.analysis
      ? selector.explain(arrival, bar)
      : withoutCoins(bar.vertices[0]);
    const { winner } = selection;
    const gain = winner === DUMMY ? 0 : matching.match(winner, weightOf(edges, winner));
    optimum.add(edges);
    const totals = audit.record(edges, allocation, {
      value: matching.value,
      optimum: optimum.value,
    });
    yield { arrival, ...allocation, selection, gain, totals };
  }
  return optimum.partners;
}
