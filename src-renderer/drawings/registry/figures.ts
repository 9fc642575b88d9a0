import type { FigureName } from '../../../shared/lessons/figures.ts';
import { BEYOND_FIGURES } from './beyond.ts';
import { CURVE_FIGURES } from './curves.ts';
import type { Definition } from './definition.ts';
import { RUN_FIGURES } from './run.ts';
import { THEORY_FIGURES } from './theory.ts';

/** A figure that is here works in the Step view, a lesson, a printed page and an export. */
export const FIGURES: Record<FigureName, Definition> = {
  ...RUN_FIGURES,
  ...CURVE_FIGURES,
  ...THEORY_FIGURES,
  ...BEYOND_FIGURES,
};
