import { z } from 'zod';
import {
  type AdversaryPreview,
  EXTRAS,
  type Hint,
  type OpeningFacts,
  type Place,
  placeSchema,
  type TrapPlay,
} from '../studies/games.ts';
import { answers } from './route.ts';
import { indexSchema, settingsSchema, weightSchema } from '../run/schemas.ts';

const MOST_VERTICES = 50;

/** The adversary moves after this many arrivals, with edges to these vertices. */
const turn = { arrivals: indexSchema, vertices: z.array(indexSchema).max(MOST_VERTICES) };

/** The requests of the opening game and of the adversary's. */
export const GAME_REQUESTS = {
  startingPlace: answers<Place | 'opening'>()({}),
  rememberPlace: answers<null>()(placeSchema.shape),
  extras: answers<string[]>()({}),
  rememberExtra: answers<null>()({ extra: z.enum(EXTRAS), isOn: z.boolean() }),

  openingFacts: answers<OpeningFacts>()({}),
  springTrap: answers<TrapPlay>()({ choice: indexSchema.max(1) }),
  drawInTrap: answers<TrapPlay>()({
    size: z.int().min(1).max(MOST_VERTICES),
    seed: settingsSchema.shape.seed,
    /** Plays the paper's algorithm, and not fair draws. */
    isLinked: z.boolean().optional(),
  }),

  /** The weights are in the order of the vertices, with 0 for no edge. */
  adversaryPreview: answers<AdversaryPreview>()({
    ...turn,
    weights: z.array(weightSchema).max(MOST_VERTICES),
  }),
  adversaryHint: answers<Hint>()(turn),
  /** Counts the stored P/OPT after this many arrivals towards the best so far. */
  adversaryScore: answers<null>()({ arrivals: indexSchema }),
  greedyValue: answers<number>()({ scene: z.string().optional() }),
};
