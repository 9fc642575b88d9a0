import { isWonByGreedy, namesOf } from '../../shared/studies/comparison.ts';
import { isClearlyAbove } from '../../shared/basics/estimates.ts';
import { num, total } from '../../shared/basics/numbers.ts';
import type { AlgorithmResult } from '../../shared/studies/studies.ts';

export function verdictOn(results: AlgorithmResult[]): string {
  const [best, second] = results.toSorted((left, right) => right.mean - left.mean);
  if (results.length === 1) return `${namesOf(results)} has a mean of ${total(best.mean)} here.`;
  const leaders = results.filter((result) => !isClearlyAbove(best, result));
  if (leaders.length > 1) return `${namesOf(leaders)} are level here, within sampling error.`;
  return isWonByGreedy(results)
    ? `Greedy wins on this instance, by ${num(best.mean - second.mean, 3)}. That is common: correlated selection buys a higher guarantee, not a higher mean everywhere.`
    : `${namesOf([best])} has the highest mean here, ${total(best.mean)}.`;
}

/** The results whose mean lies below their P, or their D if they have no P, by more than sampling can explain. */
export function shortOfBound(results: AlgorithmResult[]): string {
  return namesOf(
    results.filter((result) =>
      isClearlyAbove({ mean: result.primal ?? result.dual ?? 0, stderr: result.stderr }, result),
    ),
  );
}
