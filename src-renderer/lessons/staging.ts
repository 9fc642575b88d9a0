// Which of a run's pictures a beat needs, on screen and on paper.
import type { Frame } from '../../shared/frames/frame.ts';
import type { Beat, Hideable, Part } from '../../shared/lessons/lesson.ts';
import { SELECTOR_TERMS } from '../../shared/terms/selector.ts';
import { termsIn } from '../text/terms-in.ts';

const FIGURE_PARTS: Part[] = ['figure', 'offers', 'level', 'shares', 'balance'];
const STAGE_LAYERS: Hideable[] = ['graph', 'y', 'alpha', 'sequence'];

export function isAboutFigure({ figure, highlights }: Beat): boolean {
  return figure !== 'phase' || highlights.some((part) => FIGURE_PARTS.includes(part));
}

/** Whether anything is left of the lanes and the graph. */
export function hasStage(hidden: Hideable[]): boolean {
  return STAGE_LAYERS.some((layer) => !hidden.includes(layer));
}

/** Whether it is about the Sample or Tournament figure, and points at nothing outside it. */
export function isAboutSelector(
  { figure, highlights, blocks }: Beat,
  { position }: Frame,
): boolean {
  return (
    figure === 'phase' &&
    ['sample', 'tournament'].includes(position.phase) &&
    highlights.length > 0 &&
    highlights.every((part) => FIGURE_PARTS.includes(part)) &&
    termsIn(blocks).every((name) => name === 'share' || name in SELECTOR_TERMS)
  );
}
