// The phases that most algorithms have in common.
import type { Frame } from '../../../shared/frames/frame.ts';
import { DUMMY } from '../../../shared/run/step.ts';
import { bound } from '../../figure/bound.ts';
import { say } from '../../text/rich.ts';
import AccountFigure from '../phases/AccountFigure.svelte';
import AccountTotals from '../phases/AccountTotals.svelte';
import ArriveFigure from '../phases/ArriveFigure.svelte';
import MatchFigure from '../phases/MatchFigure.svelte';
import type { Played } from '../phases/played.ts';
import PourSlider from '../phases/PourSlider.svelte';
import SampleFigure from '../phases/SampleFigure.svelte';
import WaterFillFigure from '../phases/WaterFillFigure.svelte';
import LevelControls from '../level/LevelControls.svelte';
import { account, arrive, match, waterFill } from '../narration/primal-dual.ts';
import { sample } from '../narration/selectors.ts';
import type { Rich } from '../../text/rich.ts';
import type { PhaseStory, RoundStory } from './story.ts';

export const ARRIVE: PhaseStory = {
  narrate: arrive,
  line: say`Learn the weights $w_{ij}$ of arrival $j$.`,
  lights: ['offers'],
  draw: (step, { frame }) =>
    bound(ArriveFigure, { step, gamma: frame.guarantee.gamma, isGreedy: false }),
};

/** `books` says what a share does to a vertex's levels. */
export const waterFilling = (books: Rich): PhaseStory => ({
  narrate: waterFill,
  line: say`Find the least $\beta_j \ge 0$ at which the shares $s_i$ that bring each offer down to $\beta_j$ add up to at most 1. The dummy takes the rest. ${books}`,
  lights: ['shares', 'gains'],
  draw: (step) => bound(WaterFillFigure, { step }),
  controls: () => [bound(PourSlider, {})],
});

const STREAKS = say`For $w \le w_{ij}$, add $s_i$ to $x$.`;
export const WITHOUT_RESETS = waterFilling(STREAKS);
export const WITH_RESETS = waterFilling(
  say`${STREAKS} For $w > w_{ij}$, with chance $\min(1, m s_i)$, set $c \gets c\,f(x)$ and $x \gets 0$.`,
);

export const SAMPLE: PhaseStory = {
  narrate: sample,
  line: say`Draw $m$ times from the shares.`,
  lights: ['entries'],
  draw: (step) => bound(SampleFigure, { step }),
};

const lastRoundIn =
  ({ lanes, dummy, position }: Frame): Played['lastRound'] =>
  (vertex) =>
    (vertex === DUMMY
      ? dummy
      : lanes.find((lane) => lane.vertex === vertex)?.sequence
    )?.rounds.findLast(({ arrival }) => arrival < position.arrival);

export const selecting = (round: RoundStory, line: Rich): PhaseStory => ({
  narrate: round.narrate,
  line,
  lights: ['entries'],
  draw: (step, { frame, choices }) =>
    round.draw({ round: step, settings: frame.settings, lastRound: lastRoundIn(frame) }, choices),
  controls: (step, { choices }) => round.controls?.(step, choices) ?? [],
});

export const MATCH: PhaseStory = {
  narrate: match,
  line: say`Match $j$ to the winner, who keeps its heaviest edge.`,
  lights: ['match'],
  draw: (step) => bound(MatchFigure, { step }),
};

export const ACCOUNT: PhaseStory = {
  narrate: account,
  line: say`Check that $\Delta P \ge \Delta D$, and that every new edge is covered.`,
  // The level's cursor lights its own lane.
  lights: [],
  draw: (step, { frame, choices, hasLevels }) =>
    hasLevels ? bound(AccountFigure, { frame, step, choices }) : bound(AccountTotals, { step }),
  controls: (_, { frame, choices, hasLevels }) =>
    hasLevels ? [bound(LevelControls, { frame, choices })] : [],
};
