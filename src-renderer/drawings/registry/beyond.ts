import type { Beyond } from '../../../shared/plots/beyond.ts';
import type { DrawnFrom } from '../../../shared/lessons/figures.ts';
import { bound } from '../../figure/bound.ts';
import type { Chart } from '../../figure/chart.ts';
import LineChart from '../../figure/LineChart.svelte';
import { ask } from '../../host/ask.ts';
import { gapCost, states, tails, trackedByM, worth } from '../theory/charts/tracked.ts';
import DrawButtons from '../theory/DrawButtons.svelte';
import Ladder from '../theory/Ladder.svelte';
import ThreeStates from '../theory/ThreeStates.svelte';
import { type Definition, PLOT_WIDTH } from './definition.ts';

function figure(title: string, draw: Definition<Beyond>['draw']): Definition<Beyond> {
  return { title, query: () => ask('beyond', {}), draw, leastWidth: PLOT_WIDTH };
}

const chart = (title: string, of: (beyond: Beyond) => Chart): Definition<Beyond> =>
  figure(title, (_, beyond) => bound(LineChart, of(beyond)));

export const BEYOND_FIGURES: Record<DrawnFrom<'beyond'>, Definition<Beyond>> = {
  ladder: figure('The ladder of ratios', ({ onopen }, beyond) => bound(Ladder, { beyond, onopen })),
  'three-states': {
    title: 'Three charges, by hand',
    draw: ({ choices }) => bound(ThreeStates, { moves: choices.moves }),
    controls: ({ choices }) => [bound(DrawButtons, { choices })],
    leastWidth: PLOT_WIDTH,
  },
  worth: chart('What a charge is worth', worth),
  'gap-cost': chart('What a lighter arrival costs', gapCost),
  states: chart('The cost against the room', states),
  tails: chart('A loser is charged', tails),
  'tracked-by-m': chart('The ratio for each m, with no resets', trackedByM),
};
