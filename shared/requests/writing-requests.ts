import { z } from 'zod';
import { MOST_LESSON_LENGTH } from '../lessons/lesson.ts';
import type { Phase } from '../run/position.ts';
import { answers } from './route.ts';
import { indexSchema } from '../run/schemas.ts';

/** A live value as an author picks it from a list. */
export interface LiveValue {
  /** What it is about: the arrival, the totals or one vertex. */
  group: string;
  /** No other value has it. */
  name: string;
  /** What stands between the braces. */
  expression: string;
  written: string;
  /** The phase in which the picture first shows it. */
  shownAt: Phase;
}

/** What can be asked at one moment of a page's run. */
export interface Askable {
  values: LiveValue[];
  /** The arrival's neighbours that have several bands to choose from. */
  banded: { vertex: number; label: string }[];
}

const source = z.string().max(MOST_LESSON_LENGTH, 'That is more than a lesson can hold.');

/** The requests behind the editor's forms. None stores anything. */
export const WRITING_REQUESTS = {
  askable: answers<Askable>()({ scene: z.string(), tick: indexSchema }),
  lessonFault: answers<{ fault: string | null }>()({ source }),
  /** Tries out the sets of a lesson with @vary. */
  trySets: answers<{ count: number; cautions: string[] }>()({ source }),
};
