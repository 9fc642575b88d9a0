import { z } from 'zod';
import { ALGORITHMS } from './algorithms.ts';
import { LIMITS } from '../basics/limits.ts';
import { PHASES } from './position.ts';
import { M_RANGE, MAX_SEED } from './settings.ts';

export const indexSchema = z.int().min(0);

export const weightSchema = z
  .number('A weight must be a number.')
  .min(0, 'A weight cannot be negative.')
  .max(LIMITS.weight, `A weight can be at most ${LIMITS.weight}.`);

export const parametersSchema = z.object({
  m: z
    .int(`m must be a whole number from ${M_RANGE.min} to ${M_RANGE.max}.`)
    .min(M_RANGE.min)
    .max(M_RANGE.max),
  p: z.number('p must be a number between 0 and 1, but not 0 or 1.').gt(0).lt(1),
});

export const settingsSchema = parametersSchema.extend({
  algorithm: z.enum(ALGORITHMS, `The algorithm must be one of ${ALGORITHMS.join(', ')}.`),
  seed: z.int(`The seed must be a whole number from 0 to ${MAX_SEED}.`).min(0).max(MAX_SEED),
});

export const positionSchema = z.object({ arrival: z.int().min(-1), phase: z.enum(PHASES) });

export const lessonProgressSchema = z.object({
  page: indexSchema,
  finished: z.array(indexSchema).max(100),
});
