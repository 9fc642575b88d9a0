import type { Database } from 'better-sqlite3';
import { FORMAT_1_CHECKSUM, hashOfEdges } from '../edge-hash.ts';

/**
 * Format 2 can name more algorithms and hold other kinds of offer, and keeps a hash of the edges.
 * An experiment that is up to date takes that hash. A stale one keeps its checksum, because an
 * undo can still bring its instance back.
 */
export function toFormat2(database: Database): void {
  database.exec(`
    ALTER TABLE session ADD COLUMN edge_hash TEXT NOT NULL DEFAULT '';
    UPDATE session SET analysis = json_set(analysis, '$.kind', 'resets')
    WHERE CASE WHEN json_valid(analysis) THEN json_type(analysis) = 'object' END;`);

  const edges = database
    .prepare<[], number[]>('SELECT arrival, vertex, weight FROM edges ORDER BY arrival, vertex')
    .raw();
  const numbers: number[] = [];
  for (const edge of edges.iterate()) numbers.push(...edge);
  database.prepare('UPDATE session SET edge_hash = ?').run(hashOfEdges(numbers));

  database.exec(`
    UPDATE studies SET result = json_set(result, '$.fingerprint', (SELECT edge_hash FROM session))
    WHERE CASE WHEN kind = 'experiment' AND json_valid(result)
      THEN result ->> '$.fingerprint' = (${FORMAT_1_CHECKSUM}) END`);
}
