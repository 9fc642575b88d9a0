import type { RunReader } from '../../../shared/run/run-reader.ts';
import { GreedyMatcher } from '../../engine/matcher/greedy.ts';

/** What greedy collects on the whole instance, whichever algorithm was run. */
export function greedyValue(reader: RunReader): number {
  const { counts } = reader.header();
  const greedy = new GreedyMatcher(counts.offline);
  for (let arrival = 0; arrival < counts.online; arrival++)
    greedy.allocate(reader.arrival(arrival).edges);
  return greedy.matching.value;
}
