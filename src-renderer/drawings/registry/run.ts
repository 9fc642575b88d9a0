import type { DrawnFrom } from '../../../shared/lessons/figures.ts';
import { isPrimalABound } from '../../../shared/run/settings.ts';
import { type Bound, bound } from '../../figure/bound.ts';
import { narrate, showsCoins } from '../algorithms/narrate.ts';
import { phaseStoryOf, storyOf } from '../algorithms/stories.ts';
import type { PhaseStory, RunView } from '../algorithms/story.ts';
import LaneGuide from '../phases/LaneGuide.svelte';
import PourSlider from '../phases/PourSlider.svelte';
import SampleFigure from '../phases/SampleFigure.svelte';
import SlackTable from '../ledger/SlackTable.svelte';
import LevelControls from '../level/LevelControls.svelte';
import LevelFigure from '../level/LevelFigure.svelte';
import PriceFigure from '../level/PriceFigure.svelte';
import StreakFigure from '../level/StreakFigure.svelte';
import type { Definition } from './definition.ts';

/** With no offer there is no water to fill and nothing to book, and the arrival's figure shows why. */
function drawnStory({ frame }: RunView): PhaseStory {
  const isCovered =
    frame.step?.sharers === 0 && ['water-fill', 'account'].includes(frame.position.phase);
  return isCovered ? storyOf(frame.settings).phases.arrive : phaseStoryOf(frame);
}

function drawPhase(view: RunView): Bound {
  const { step, settings, guarantee } = view.frame;
  if (!step)
    return bound(LaneGuide, {
      gamma: guarantee.gamma,
      isBound: isPrimalABound(settings, guarantee),
    });
  if (view.hidesCoins && showsCoins(view.frame))
    return bound(SampleFigure, { step: { ...step, darts: [], draws: [] } });
  return drawnStory(view).draw(step, view);
}

function phaseControls(view: RunView): Bound[] {
  const { step } = view.frame;
  const isHidden = view.hidesCoins && showsCoins(view.frame);
  return (step && !isHidden && drawnStory(view).controls?.(step, view)) || [];
}

const pouring = ({ frame: { position, step } }: RunView): Bound[] =>
  position.phase === 'water-fill' && step?.sharers ? [bound(PourSlider, {})] : [];

export const RUN_FIGURES: Record<DrawnFrom<'run'>, Definition> = {
  phase: {
    title: 'The phase’s own figure',
    titleFor: ({ frame, hidesCoins }) => narrate(frame, hidesCoins).title,
    draw: drawPhase,
    controls: phaseControls,
  },
  level: {
    title: 'One level',
    draw: ({ frame, choices }) => bound(LevelFigure, { frame, choices }),
    controls: (view) => [
      ...pouring(view),
      bound(LevelControls, { frame: view.frame, choices: view.choices }),
    ],
  },
  price: {
    title: 'The offer, level by level',
    draw: () => bound(PriceFigure, {}),
    controls: pouring,
  },
  streak: {
    title: 'The shares, end to end',
    draw: () => bound(StreakFigure, {}),
    controls: pouring,
  },
  slack: { title: 'The slack of each edge', draw: () => bound(SlackTable, {}), isText: true },
};
