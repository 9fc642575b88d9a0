import { createHash } from 'node:crypto';
import { packNumbers } from './blobs.ts';

/** SHA-256, in hex, of each edge's arrival, vertex and weight, in rising order of the first two. */
export function hashOfEdges(numbers: readonly number[]): string {
  return createHash('sha256').update(packNumbers(numbers)).digest('hex');
}

/** What format 1 stored in place of a hash. Different instances can share it. */
export const FORMAT_1_CHECKSUM = `SELECT count(*) || ' ' || format('%!.17g',
  total(weight * (1 + (arrival * 7919 + vertex * vertex * 31 + vertex * 104729) % 10007))
) AS checksum FROM edges`;
