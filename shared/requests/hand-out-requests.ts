import { z } from 'zod';
import { answers } from './route.ts';
import type { Snapshot } from '../sessions/snapshot.ts';

const ids = z.array(z.string().max(500)).min(1, 'Choose at least one lesson.').max(100);

export interface QuestionChange {
  kind: 'changed' | 'removed' | 'added';
  /** From 1. A removed question has the number that it had. */
  number: number;
  question: string;
}

/** What a lecturer should know of a lesson before it is handed out. */
export interface HandOutCheck {
  id: string;
  title: string;
  /** Why it cannot be handed out. */
  fault: string | null;
  /** Since it was last handed out. A rewording is none. */
  changes: QuestionChange[];
  /** Sentences about its sets. None unless it has @vary. */
  aboutSets: string[];
}

export const ANSWERS_ALREADY_GIVEN =
  'Answers already given are marked by the version that the student was given, in one table with the rest.';

export const HAND_OUT_REQUESTS = {
  checkHandOut: answers<HandOutCheck[]>()({ ids }),
  exportLessons: answers<Snapshot>()({ ids }),
};
