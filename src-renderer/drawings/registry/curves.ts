import type { DrawnFrom } from '../../../shared/lessons/figures.ts';
import type { ResetLimit } from '../../../shared/frames/level.ts';
import { bound } from '../../figure/bound.ts';
import DropFigure from '../curves/DropFigure.svelte';
import LimitFigure from '../curves/LimitFigure.svelte';
import SolutionsFigure from '../curves/SolutionsFigure.svelte';
import StartSlider from '../curves/StartSlider.svelte';
import StreakSlider from '../curves/StreakSlider.svelte';
import { ask } from '../../host/ask.ts';
import ClaimSliders from '../level/ClaimSliders.svelte';
import { type Definition, PLOT_WIDTH, type View } from './definition.ts';

const common = {
  query: ({ place, choices: { claims } }: View) =>
    ask('resetLimit', { ...place, gamma: claims.gamma, rate: claims.rate }),
  leastWidth: PLOT_WIDTH,
};

const stepOf = ({ points }: ResetLimit): number => points[1].x;
const indexOf = ({ choices }: View, limit: ResetLimit): number =>
  Math.round(choices.streak / stepOf(limit));

/** The steps of Lemma 6.2, on the curves of the run's algorithm. */
export const CURVE_FIGURES: Record<DrawnFrom<'curves'>, Definition<ResetLimit>> = {
  solutions: {
    ...common,
    title: 'Only one solution stays bounded',
    draw: (_, limit) => bound(SolutionsFigure, { limit }),
    controls: ({ choices, frame }) => [
      bound(StartSlider, { claims: choices.claims, gamma: frame.guarantee.gamma }),
    ],
  },
  drop: {
    ...common,
    title: 'Why a restart lowers the line',
    draw: (view, limit) => bound(DropFigure, { limit, index: indexOf(view, limit) }),
    controls: ({ choices }, limit) => [bound(StreakSlider, { choices, step: stepOf(limit) })],
  },
  'reset-limit': {
    ...common,
    title: 'The room against the drop',
    draw: (view, limit) => bound(LimitFigure, { limit, index: indexOf(view, limit) }),
    controls: ({ choices, frame }, limit) => [
      bound(StreakSlider, { choices, step: stepOf(limit) }),
      bound(ClaimSliders, {
        claims: choices.claims,
        rate: limit.rate,
        gamma: frame.guarantee.gamma,
      }),
    ],
  },
};
