import type { Parameters } from '../../../shared/run/algorithms.ts';

/** An experiment alternates between two analyses, each with its own (m, p). */
const MOST_KEPT = 3;

export type ResultName = 'couplings' | 'multiway certificate' | 'tracked certificate';

/** Where a host keeps results beyond this thread. */
export interface ResultStore {
  read(name: ResultName, parameters: Parameters): object | undefined;
  write(name: ResultName, parameters: Parameters, result: object): void;
}

let store: ResultStore | undefined;

export function storeResultsIn(chosen: ResultStore): void {
  store = chosen;
}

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

/** Remembered here and in the host's store, so the result must be plain data. */
export function stored<Result extends object>(
  name: ResultName,
  compute: (parameters: Parameters) => Result,
): (parameters: Parameters) => Result {
  return remembered((parameters) => {
    const known = store?.read(name, parameters);
    if (known) return known as Result;
    const result = compute(parameters);
    store?.write(name, parameters, result);
    return result;
  });
}
