import { hasShares } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import { phaseName } from '../../../shared/run/position.ts';
import { plural, shortened } from '../../../shared/run/words.ts';
import { LONGEST_NAME, say } from '../../text/rich.ts';
import type { Narration } from '../narration/narration.ts';
import { phaseStoryOf } from './stories.ts';

export function showsCoins({ step, position, settings }: Frame): boolean {
  return (
    step !== null &&
    hasShares(settings) &&
    ['sample', 'tournament', 'match'].includes(position.phase)
  );
}

function opening({ counts }: Frame): Narration {
  const vertices = plural(counts.offline, 'offline vertex', 'offline vertices');
  return {
    title: 'Before the first arrival',
    source: 'Section 6',
    sentences:
      counts.online === 0
        ? [
            say`This instance has ${vertices} and no arrivals yet. Make one up, or add some in the Instance view.`,
          ]
        : [
            say`${plural(counts.online, 'arrival')} will come, and each must be matched at once to one of ${vertices}, or to nobody. A vertex keeps only its heaviest edge.`,
            say`Press → to step, or Space to play.`,
          ],
  };
}

export function narrate(frame: Frame, hidesCoins = false): Narration {
  const { step, position, settings } = frame;
  if (!step) return opening(frame);
  if (hidesCoins && showsCoins(frame)) {
    return {
      title: `${phaseName(position.phase, settings.algorithm)}: the winner is hidden`,
      source: 'Section 6.1',
      sentences: [
        say`The selector is picking a winner from these shares. You do not see who, and neither does the primal-dual algorithm.`,
      ],
    };
  }
  return phaseStoryOf(frame).narrate(step, shortened(step.label, LONGEST_NAME), frame);
}
