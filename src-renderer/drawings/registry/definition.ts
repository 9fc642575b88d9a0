import type { Parameters } from '../../../shared/run/algorithms.ts';
import type { Rung } from '../../../shared/plots/beyond.ts';
import type { Bound } from '../../figure/bound.ts';
import type { Choices } from '../../scene/choices.svelte.ts';
import type { RunView } from '../algorithms/story.ts';

/** All that a figure of the selector's theory can depend on. */
export interface TheoryView {
  settings: Parameters & { seed: number };
  choices: Choices;
}

/** All that any figure can depend on. */
export interface View extends TheoryView, RunView {
  /** Opens an algorithm in the lab. Absent where that cannot be done. */
  onopen?: (run: NonNullable<Rung['run']>) => void;
}

export interface Definition<Data = unknown, Given = View> {
  title: string;
  /** Takes the title's place where the figure's subject changes. */
  titleFor?(view: Given): string;
  /** Absent if the view has all that it draws. Otherwise nothing is drawn until the answer comes. */
  query?(view: Given): Promise<Data | null>;
  draw(view: Given, data: Data): Bound;
  controls?(view: Given, data: Data): Bound[];
  /** It is words and inputs, and no drawing. */
  isText?: boolean;
  /** In a narrower box it is drawn at this width, and scaled down. */
  leastWidth?: number;
}

/** The least width of a plot that has the page to itself. */
export const PLOT_WIDTH = 430;
