import type { Frame, StepView } from '../../../shared/frames/frame.ts';
import type { Phase } from '../../../shared/run/position.ts';
import type { Bound } from '../../figure/bound.ts';
import type { Choices } from '../../scene/choices.svelte.ts';
import type { Rich } from '../../text/rich.ts';
import type { Played } from '../phases/played.ts';
import type { Narration, Narrator } from '../narration/narration.ts';
import type { Round } from '../narration/selectors.ts';
import type { Lit } from '../lanes/light.ts';

/** All that a figure of a run can depend on. */
export interface RunView {
  frame: Frame;
  /** Where the run stands, as a request names it. */
  place: { scene?: string; tick: number };
  choices: Choices;
  /** Whether y or α is in sight. */
  hasLevels: boolean;
  hidesCoins: boolean;
}

export interface PhaseStory {
  narrate: Narrator;
  /** Its line of the pseudocode. */
  line: Rich;
  lights: Lit[];
  draw(step: StepView, view: RunView): Bound;
  controls?(step: StepView, view: RunView): Bound[];
}

/** One round of a selector, which the Selector view shows with no matching around it. */
export interface RoundStory {
  narrate(round: Round, who: string): Narration;
  draw(played: Played, choices: Choices): Bound;
  controls?(round: Round, choices: Choices): Bound[];
}

/** How shares become a winner. */
export interface Picking {
  /** Over each vertex's rounds on the stage. */
  roundsHeading: string;
  /** For a printed run: the rule in a sentence, and the heading of its column. */
  rule: string;
  column: string;
}

/** All that one algorithm says and draws. */
export interface Story {
  /** Null for a phase that it skips. */
  phases: Record<Phase, PhaseStory | null> & { arrive: PhaseStory };
  /** Null if it has no shares. */
  picking: Picking | null;
  /** What it promises, said at the end of a run. It gives away no coin. */
  promise(frame: Frame): string;
}
