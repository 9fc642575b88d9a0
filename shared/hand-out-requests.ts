import { z } from 'zod';
import { answers } from './route.ts';
import type { Snapshot } from './snapshot.ts';

const ids = z.array(z.string().max(500)).min(1, 'Choose at least one lesson.').max(100);

export const HAND_OUT_REQUESTS = {
  exportLessons: answers<Snapshot>()({ ids }),
};
