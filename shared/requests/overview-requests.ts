import { z } from 'zod';
import { ALGORITHMS } from '../run/algorithms.ts';
import {
  type EventPlace,
  MAP_LIMITS,
  MAP_ORDERS,
  MATCHING_SORTS,
  type MatchingPage,
  MOST_PINS,
  RUN_EVENTS,
  type RunLosses,
  type RunMap,
  type RunTimeline,
  type SearchResult,
} from '../frames/overview.ts';
import { answers } from './route.ts';
import { indexSchema, settingsSchema } from '../run/schemas.ts';

export const pinsSchema = z
  .array(indexSchema)
  .max(MOST_PINS, `At most ${MOST_PINS} vertices can be pinned. Unpin one first.`);

/** A second run of the same instance. */
const rival = {
  rival: z.enum(ALGORITHMS).optional(),
  /** What is left out is the session's seed, or the algorithm's default m or p. */
  rivalSettings: settingsSchema.omit({ algorithm: true }).partial().optional(),
};
export type RivalChoice = z.output<z.ZodObject<typeof rival>>;

/** The requests that read the whole of the open session's run. No answer grows with it. */
export const OVERVIEW_REQUESTS = {
  runTimeline: answers<RunTimeline>()({}),
  /** The first such event after this one. After the last it starts again. */
  nextEvent: answers<EventPlace>()({ event: z.enum(RUN_EVENTS), tick: indexSchema }),
  search: answers<SearchResult>()({ text: z.string().max(500, 'That name is too long.') }),
  runLosses: answers<RunLosses>()(rival),
  runMap: answers<RunMap>()({
    ...rival,
    window: z
      .object({ from: indexSchema, to: indexSchema, top: indexSchema, bottom: indexSchema })
      .optional(),
    order: z.enum(MAP_ORDERS),
    pinned: pinsSchema,
    rows: z.int().min(2).max(MAP_LIMITS.rows),
    columns: z.int().min(2).max(MAP_LIMITS.columns),
  }),
  matchingPage: answers<MatchingPage>()({
    ...rival,
    sort: z.enum(MATCHING_SORTS),
    isDescending: z.boolean(),
    pinned: pinsSchema,
    first: indexSchema,
    rows: indexSchema.max(200),
  }),
};

export type OverviewRequest = keyof typeof OVERVIEW_REQUESTS;
