import type { Algorithm } from '../../../shared/run/algorithms.ts';
import type { Frame } from '../../../shared/frames/frame.ts';
import type { RoundSelector } from '../../../shared/frames/rounds.ts';
import { bound } from '../../figure/bound.ts';
import { type Rich, say } from '../../text/rich.ts';
import ArriveFigure from '../phases/ArriveFigure.svelte';
import ExchangeFigure from '../phases/ExchangeFigure.svelte';
import FlagFigure from '../phases/FlagFigure.svelte';
import ForestFigure from '../phases/ForestFigure.svelte';
import RaceFigure from '../phases/RaceFigure.svelte';
import SemiFigure from '../phases/SemiFigure.svelte';
import TournamentChoice from '../phases/TournamentChoice.svelte';
import TournamentFigure from '../phases/TournamentFigure.svelte';
import { race } from '../narration/clocks.ts';
import { guaranteed } from '../narration/conclusion.ts';
import { probe } from '../narration/flags.ts';
import { followedAccount } from '../narration/followed.ts';
import { inherit } from '../narration/forest.ts';
import * as greedy from '../narration/greedy.ts';
import { drawOnce, exchange, tournament } from '../narration/selectors.ts';
import { matchOnce, reweight } from '../narration/semi.ts';
import {
  ACCOUNT,
  ARRIVE,
  MATCH,
  SAMPLE,
  selecting,
  waterFilling,
  WITH_RESETS,
  WITHOUT_RESETS,
} from './phases.ts';
import type { PhaseStory, RoundStory, Story } from './story.ts';

export const ROUND_STORIES: Record<RoundSelector, RoundStory> = {
  multiway: {
    narrate: tournament,
    draw: (played, choices) => bound(TournamentFigure, { ...played, choices }),
    controls: ({ contenders }, choices) =>
      contenders.length > 1 ? [bound(TournamentChoice, { choices })] : [],
  },
  'two-way': { narrate: exchange, draw: ({ round }) => bound(ExchangeFigure, { round }) },
  forest: { narrate: inherit, draw: ({ round }) => bound(ForestFigure, { round }) },
  flags: { narrate: probe, draw: ({ round }) => bound(FlagFigure, { round }) },
};

const MULTIWAY: Story = {
  phases: {
    arrive: ARRIVE,
    'water-fill': WITH_RESETS,
    sample: SAMPLE,
    tournament: selecting(
      ROUND_STORIES.multiway,
      say`Turn each contender’s next entries into the chance that it asks for, and that into a strength. The strongest wins.`,
    ),
    match: MATCH,
    account: ACCOUNT,
  },
  picking: {
    roundsHeading: 'Win sequence',
    rule: 'The strongest contender wins.',
    column: 'draws (strength)',
  },
  promise: guaranteed,
};

const AMONG_THOSE_DRAWN = {
  roundsHeading: 'Rounds',
  rule: 'The selector picks among those drawn.',
  column: 'draws',
};

const onPairs = (round: RoundStory, line: Rich): Story => ({
  phases: { ...MULTIWAY.phases, tournament: selecting(round, line) },
  picking: AMONG_THOSE_DRAWN,
  promise: guaranteed,
});

const STORIES: Record<Algorithm, Story> = {
  multiway: MULTIWAY,
  'two-way': onPairs(
    ROUND_STORIES['two-way'],
    say`Either send (toss a coin, and tag one of the pair) or receive (do the opposite of a tag).`,
  ),
  forest: onPairs(
    ROUND_STORIES.forest,
    say`Inherit the lead along the kept arc, if there is one, or start at 0. Pick by the table of leads, and store the new lead.`,
  ),
  independent: {
    phases: {
      arrive: ARRIVE,
      'water-fill': WITHOUT_RESETS,
      sample: { ...SAMPLE, narrate: drawOnce, line: say`Draw the winner from the shares.` },
      tournament: null,
      match: MATCH,
      account: ACCOUNT,
    },
    picking: AMONG_THOSE_DRAWN,
    promise: () => 'Independent coins are promised only half too: linked ones do better.',
  },
  greedy: {
    phases: {
      arrive: {
        ...ARRIVE,
        narrate: greedy.arrive,
        draw: (step) => bound(ArriveFigure, { step, gamma: 1, isGreedy: true }),
      },
      'water-fill': null,
      sample: null,
      tournament: null,
      match: {
        ...MATCH,
        narrate: greedy.match,
        line: say`Match $j$ to the neighbour with the largest gain, if any gains. Add half the gain to $\alpha_i$, and set $\beta_j$ to the other half.`,
      },
      account: { ...ACCOUNT, narrate: greedy.account, lights: ['gains'] },
    },
    picking: null,
    promise: () => 'Beating half on every graph takes coins.',
  },
  tracked: {
    ...MULTIWAY,
    phases: {
      ...MULTIWAY.phases,
      'water-fill': waterFilling(
        say`For $w \le w_{ij}$, multiply $\mu$ by $(I + s_i (K - I))^m$. For $w > w_{ij}$, do the same with $T$ in place of $K$.`,
      ),
      account: { ...ACCOUNT, narrate: followedAccount('Lemma 6.5, tracked', 'each draw') },
    },
  },
  balance: {
    phases: {
      arrive: ARRIVE,
      'water-fill': WITHOUT_RESETS,
      sample: null,
      tournament: {
        narrate: reweight,
        line: say`Among the vertices with a share that have never won, pick $i$ with a chance in proportion to $s_i / f(x_i)$, where $x_i$ is the sum of its earlier shares.`,
        lights: ['entries'],
        draw: (step) => bound(SemiFigure, { step }),
      },
      match: { ...MATCH, narrate: matchOnce, line: say`Match $j$ to the winner, if there is one.` },
      account: ACCOUNT,
    },
    picking: {
      roundsHeading: 'Rounds',
      rule: 'The winner is drawn by the chances shown, which are 0 for a vertex that has won before.',
      column: 'chance',
    },
    promise: guaranteed,
  },
  clocks: {
    phases: {
      arrive: ARRIVE,
      'water-fill': waterFilling(
        say`For $w \le w_{ij}$, age $\nu$ by $s_i$ and take out the part that wins. For $w > w_{ij}$, only age it.`,
      ),
      sample: null,
      tournament: {
        narrate: race,
        line: say`Give each share the next stretch of its timeline. Rank the wait that ends at its first point as $U$, and ring at $-\log(U) / s_i$. The first to ring wins.`,
        lights: ['entries'],
        draw: (step) => bound(RaceFigure, { step }),
      },
      match: MATCH,
      account: { ...ACCOUNT, narrate: followedAccount('Lemma 6.5, for clocks', 'the gap') },
    },
    picking: {
      roundsHeading: 'Timeline',
      rule: 'The first clock to ring wins.',
      column: 'clock',
    },
    promise: guaranteed,
  },
};

export function storyOf({ algorithm }: { algorithm: Algorithm }): Story {
  return STORIES[algorithm];
}

export function phaseStoryOf({ settings, position }: Frame): PhaseStory {
  const story = storyOf(settings).phases[position.phase];
  if (!story) throw new Error(`${settings.algorithm} has no ${position.phase} phase`);
  return story;
}
