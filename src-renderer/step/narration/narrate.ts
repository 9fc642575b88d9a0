import { type Algorithm, hasShares } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import { type Phase, phaseName } from '../../../shared/run/position.ts';
import { plural, shortened } from '../../../shared/run/words.ts';
import { LONGEST_NAME, say } from '../../text/rich.ts';
import { inherit } from './forest.ts';
import * as greedy from './greedy.ts';
import type { Narration, Narrator } from './narration.ts';
import { account, arrive, match, waterFill } from './primal-dual.ts';
import { exchange, sample, tournament } from './selectors.ts';
import { matchOnce, reweight } from './semi.ts';
import { trackedAccount } from './tracked.ts';

const NARRATORS: Record<Phase, Narrator> = {
  arrive,
  'water-fill': waterFill,
  sample,
  tournament,
  match,
  account,
};

const OWN_WORDS: Partial<Record<Algorithm, Partial<Record<Phase, Narrator>>>> = {
  greedy,
  'two-way': { tournament: exchange },
  forest: { tournament: inherit },
  tracked: { account: trackedAccount },
  balance: { tournament: reweight, match: matchOnce },
};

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
      title: `${phaseName(position.phase, settings.algorithm)}: behind the curtain`,
      source: 'Section 6.1',
      sentences: [
        say`The selector is picking a winner from these shares. You do not see who, and neither does the primal-dual algorithm.`,
      ],
    };
  }
  const narrator = OWN_WORDS[settings.algorithm]?.[position.phase] ?? NARRATORS[position.phase];
  return narrator(step, shortened(step.label, LONGEST_NAME), frame);
}
