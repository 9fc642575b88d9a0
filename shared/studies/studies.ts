import { z } from 'zod';
import { competitorSchema as algorithm } from './comparison.ts';
import { FAMILIES } from './gallery.ts';
import { indexSchema, parametersSchema, settingsSchema } from '../run/schemas.ts';

// These are stored with a session, so each is a schema as well as a type.

const { seed } = settingsSchema.shape;
const number = z.number();
const trial = z.object({ seed, value: number });

const outcome = z.object({
  algorithm,
  /** Absent in session format 1, where every algorithm had the study's. */
  ...parametersSchema.partial().shape,
  gamma: number,
  failing: z.array(z.string()),
  /** Null for an algorithm that has no P. */
  primal: number.nullable(),
  /** Only for one whose mean is bounded by D, because it has no P. */
  dual: number.optional(),
  mean: number,
  stderr: number,
});

export const DEFAULT_TRIALS = 10_000;
export const MOST_TRIALS = 1_000_000;
export const trialsSchema = z
  .int('The number of trials must be a whole number from 2 to 1,000,000.')
  .min(2)
  .max(MOST_TRIALS);

const algorithmResultSchema = outcome.extend({
  /** A bin of no width is one exact value. */
  bins: z.array(z.object({ from: number, to: number, part: number })),
  worst: trial,
  median: trial,
  best: trial,
  /** For each watched vertex and band: y_i(w), and how often i ended with no match that heavy. */
  misses: z.array(z.array(z.object({ upTo: number, y: number, observed: number }))),
});

export const experimentSchema = parametersSchema.extend({
  seed,
  trials: indexSchema,
  /** Absent if the arrivals kept their order. If not, each P is a mean, and nothing is watched. */
  order: z.literal('random').optional(),
  optimum: number,
  /** Tells whether the instance has changed since. */
  fingerprint: z.string(),
  watched: z.array(z.object({ vertex: indexSchema, label: z.string() })),
  results: z.array(algorithmResultSchema).min(1),
});

/** Each figure is a ratio to that instance's optimum. */
export const sweepSchema = parametersSchema.extend({
  seed,
  trials: indexSchema,
  points: z.array(outcome.extend({ family: z.enum(FAMILIES), size: indexSchema })),
});

/** Each randomised algorithm's value in every trial. */
export const trialValuesSchema = z.array(z.object({ algorithm, values: z.array(number) }));

export type AlgorithmResult = z.infer<typeof algorithmResultSchema>;
export type Experiment = z.infer<typeof experimentSchema>;
export type Sweep = z.infer<typeof sweepSchema>;
export type TrialValues = z.infer<typeof trialValuesSchema>;

export interface Studies {
  experiment: Experiment | null;
  sweep: Sweep | null;
}
