import { num } from '../../../shared/basics/numbers.ts';
import { runnersOf } from '../../../shared/frames/race.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { marked, named, type Rich, say } from '../../text/rich.ts';
import type { Narrator } from './narration.ts';

export const race: Narrator = (step, who) => {
  const narration = { title: `Select: who wins ${who}?`, source: 'Huang et al.' };
  const runners = runnersOf(step);
  const winner = runners.find(({ vertex }) => vertex === step.winner);
  if (!winner || step.sharers === 0)
    return { ...narration, sentences: [say`No vertex has a share, so the dummy wins.`] };

  const { vertex, wait, rank, clock } = winner;
  const rings = say`rings first, at ${marked('clock', num(clock, 3), vertex)}`;
  const outcome = (): Rich => {
    if (vertex === DUMMY) return say`The dummy’s clock is always fresh, and here it ${rings}.`;
    if (runners.length === 1) return say`Only ${named(winner)} has a share, so it wins.`;
    return wait === null
      ? say`${named(winner)} has no point, and so a low ${marked('rank', 'rank')}. Still it ${rings}.`
      : say`${named(winner)} waited ${marked('wait', num(wait, 3))}, ranks ${marked('rank', num(rank, 3))}, and ${rings}.`;
  };
  return {
    ...narration,
    sentences: [
      say`Each share takes the next stretch of a timeline. The ${marked('wait', 'wait')} that ends at its first ${marked('point', 'point')} sets a clock.`,
      outcome(),
    ],
  };
};
