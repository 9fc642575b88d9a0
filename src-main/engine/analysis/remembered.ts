import type { Parameters } from '../../../shared/algorithms.ts';

/** An experiment alternates between two analyses, each with its own (m, p). */
const MOST_KEPT = 3;

/** Keeps the results for the latest few (m, p). Callers share them, and must not change them. */
export function remembered<Result extends object>(
  compute: (parameters: Parameters) => Result,
): (parameters: Parameters) => Result {
  const kept = new Map<string, Result>();
  return ({ m, p }) => {
    const key = `${m} ${p}`;
    const result = kept.get(key) ?? compute({ m, p });
    // Setting it again makes it the newest.
    kept.delete(key);
    kept.set(key, result);
    if (kept.size > MOST_KEPT) kept.delete([...kept.keys()][0]);
    return result;
  };
}
