// The tournament's tables and the certificates, in memory that every thread of the lab can read.
import { deserialize, serialize } from 'node:v8';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import type { Parameters } from '../../../shared/run/algorithms.ts';
import { type ResultName, storeResultsIn } from '../../engine/analysis/remembered.ts';

/** Up to here they take less time than starting a thread does. At m = 12 they take a second. */
export const LIGHT_M = 7;
/** The largest, the tables at m = 12, is about 2 MB. */
const MOST_KEPT = 24;

export interface SharedResult {
  key: string;
  bytes: Uint8Array;
}

// A new thread gets a copy of this map, and shares the bytes.
const results = (getEnvironmentData('results') ?? new Map()) as Map<string, Uint8Array>;
setEnvironmentData('results', results);

const keyOf = (name: ResultName, { m, p }: Parameters): string => `${name} ${m} ${p}`;

export function isShared(name: ResultName, parameters: Parameters): boolean {
  return results.has(keyOf(name, parameters));
}

export function keepResult({ key, bytes }: SharedResult): void {
  results.set(key, bytes);
  if (results.size > MOST_KEPT) results.delete([...results.keys()][0]);
}

/** Has this thread's engine use them. A worker hands what it adds to the thread that started it. */
export function shareResults(onAdded?: (result: SharedResult) => void): void {
  storeResultsIn({
    read(name, parameters) {
      const bytes = results.get(keyOf(name, parameters));
      return bytes && (deserialize(bytes) as object);
    },
    write(name, parameters, result) {
      if (parameters.m <= LIGHT_M) return;
      const own = serialize(result);
      const added = {
        key: keyOf(name, parameters),
        bytes: new Uint8Array(new SharedArrayBuffer(own.length)),
      };
      added.bytes.set(own);
      keepResult(added);
      onAdded?.(added);
    },
  });
}
