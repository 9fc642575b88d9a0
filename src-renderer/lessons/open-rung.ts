import { ALGORITHMS } from '../../shared/run/algorithms.ts';
import { isOneOf } from '../../shared/basics/arrays.ts';
import type { Rung } from '../../shared/plots/beyond.ts';
import { course } from '../state/course.svelte.ts';
import { switchSession } from '../state/files.ts';
import { study } from '../state/studies.svelte.ts';

/** On the triangle, where every one of them has its guarantee and comes close to it. */
const EXAMPLE = 'triangle';

/** One that cannot be stepped through opens as an experiment. */
export async function openRung({ algorithm, m, p }: NonNullable<Rung['run']>): Promise<void> {
  if (isOneOf(ALGORITHMS, algorithm)) {
    await switchSession('openExample', { name: EXAMPLE, settings: { algorithm, m, p } });
  } else {
    study.algorithms = [algorithm, 'multiway', 'greedy'];
    await switchSession('openExample', { name: EXAMPLE }, 'experiments');
  }
  course.isAway = true;
}
