import type { DrawnFrom } from '../../../shared/lessons/figures.ts';
import type { Theory, TournamentPlots } from '../../../shared/plots/theory.ts';
import { type Bound, bound } from '../../figure/bound.ts';
import type { Chart } from '../../figure/chart.ts';
import LineChart from '../../figure/LineChart.svelte';
import { ask } from '../../host/ask.ts';
import type { Choices } from '../../scene/choices.svelte.ts';
import {
  gammaByM,
  rateByM,
  ratioAreas,
  ratioSum,
  triangles,
  twoWay,
} from '../theory/charts/ratio.ts';
import { correlation, entries, neverWin, pairs, products } from '../theory/charts/sequences.ts';
import { mixing } from '../theory/charts/mixing.ts';
import { chord, inherits, promised, splitting } from '../theory/charts/shape.ts';
import { cuts, drawn, fAndA, poisson } from '../theory/charts/shares.ts';
import { promise, rivals } from '../theory/charts/tournament.ts';
import DrawsChoice from '../theory/DrawsChoice.svelte';
import Gap from '../theory/Gap.svelte';
import GapMixture from '../theory/GapMixture.svelte';
import Puzzle from '../theory/Puzzle.svelte';
import SeedProcess from '../theory/SeedProcess.svelte';
import Supply from '../theory/Supply.svelte';
import Toss from '../theory/Toss.svelte';
import TossButtons from '../theory/TossButtons.svelte';
import TwoRounds from '../theory/TwoRounds.svelte';
import Witnesses from '../theory/Witnesses.svelte';
import { type Definition, PLOT_WIDTH, type TheoryView } from './definition.ts';

type TheoryFigure = Definition<Theory, TheoryView>;

let latest: { key: string; answer: Promise<Theory | null> } | undefined;

/** Figures that stand side by side, or follow one another, share one answer. */
export function theoryOf({ m, p, seed }: TheoryView['settings']): Promise<Theory | null> {
  const key = `${m} ${p} ${seed}`;
  if (latest?.key !== key) {
    const answer = ask('theory', { m, p, seed });
    latest = { key, answer };
    void answer.then((theory) => !theory && latest?.answer === answer && (latest = undefined));
  }
  return latest.answer;
}

function figure(title: string, draw: (theory: Theory, choices: Choices) => Bound): TheoryFigure {
  return {
    title,
    query: ({ settings }) => theoryOf(settings),
    draw: ({ choices }, theory) => draw(theory, choices),
    leastWidth: PLOT_WIDTH,
  };
}

const chart = (title: string, of: (theory: Theory) => Chart): TheoryFigure =>
  figure(title, (theory) => bound(LineChart, of(theory)));

/** One of the tournament's tables, for the number of draws that the reader chooses. */
function byDraws(
  title: string,
  draw: (plots: TournamentPlots, choices: Choices) => Bound,
  hasDifference = false,
): TheoryFigure {
  return {
    ...figure(title, ({ tournament }, choices) =>
      draw(tournament[Math.min(choices.draws, tournament.length) - 1], choices),
    ),
    controls: ({ choices }, { tournament }) => [
      bound(DrawsChoice, { choices, most: tournament.length, hasDifference }),
    ],
  };
}

export const THEORY_FIGURES: Record<DrawnFrom<'theory'>, TheoryFigure> = {
  promise: chart('The selector’s promise', promised),
  toss: {
    ...figure('Two vertices, round after round', ({ tosses }, choices) =>
      bound(Toss, { tosses, count: choices.tosses }),
    ),
    controls: ({ choices }, { tosses }) => [
      bound(TossButtons, { choices, most: tosses.fair.length }),
    ],
  },
  mixing: chart('Mixed ranks keep their order', mixing),
  'two-rounds': figure('Losing two rounds to one rival', () => bound(TwoRounds, {})),
  chord: chart('F stays above its chords', chord),
  splitting: chart('Finer shares are worse', splitting),
  inherits: chart('Why f bends as F does', inherits),
  'never-win': chart('Losing every draw', neverWin),
  'f-and-a': chart('The curves f and a', fAndA),
  correlation: chart('Correlation by distance', correlation),
  'gamma-by-m': chart('The ratio for each m', gammaByM),
  'two-way': chart('From γ to Γ (Theorem 2)', twoWay),
  entries: chart('The entry for each score', entries),
  products: chart('From win sequences to F', products),
  drawn: chart('The chance of being drawn', drawn),
  poisson: chart('From F to f', poisson),
  cuts: chart('Cutting a streak never lowers its bound', cuts),
  'independent-ratio': chart('The ratio for independent draws', ({ ratio }) =>
    ratioAreas(ratio.independent),
  ),
  ratio: chart('The ratio as an area', ({ ratio }) => ratioAreas(ratio.multiway)),
  'ratio-sum': chart('The ratio as a sum', ratioSum),
  'rate-by-m': chart('The reset rate for each m', rateByM),
  triangles: chart('Larger and larger triangles', triangles),
  pairs: chart('Losing every draw of a pair', pairs),
  process: figure('How a win sequence is made', ({ process }) => bound(SeedProcess, { process })),
  witnesses: figure('The coins behind each score', ({ process }) => bound(Witnesses, { process })),
  gap: figure('Two streaks and a gap', ({ gap }) => bound(Gap, { gap })),
  'gap-mixture': figure('One level after a gap', ({ gap }) => bound(GapMixture, { gap })),
  rivals: byDraws('What a strength is worth', (plots) => bound(LineChart, rivals(plots))),
  supply: byDraws('Is there enough to go round?', (plots) => bound(Supply, { plots })),
  tournament: byDraws(
    'The tournament’s promise',
    (plots, { asDifference }) => bound(LineChart, promise(plots, asDifference)),
    true,
  ),
  puzzle: { title: 'Three rounds (Lemma 2.1)', draw: () => bound(Puzzle, {}), isText: true },
};
