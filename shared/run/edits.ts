import { z } from 'zod';
import { indexSchema, positionSchema, settingsSchema, weightSchema } from './schemas.ts';

const label = z
  .string()
  .min(1, 'A name cannot be empty.')
  .max(500, 'A name can have at most 500 characters.');
const side = z.enum(['offline', 'online']);
const cell = { vertex: indexSchema, arrival: indexSchema };

/** Everything that can be undone. */
export const editSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('settings'), settings: settingsSchema.partial() }),
  z.object({ kind: z.literal('addOffline') }),
  z.object({
    kind: z.literal('addArrival'),
    /** Where it arrives; last if absent. */
    at: indexSchema.optional(),
    label: label.optional(),
    edges: z.array(z.object({ vertex: indexSchema, weight: weightSchema })).default([]),
  }),
  z.object({ kind: z.literal('rename'), side, index: indexSchema, label }),
  z.object({ kind: z.literal('remove'), side, index: indexSchema }),
  z.object({ kind: z.literal('moveArrival'), from: indexSchema, to: indexSchema }),
  z.object({ kind: z.literal('setWeight'), ...cell, weight: weightSchema }),
  z.object({
    kind: z.literal('paste'),
    ...cell,
    text: z.string().max(1_000_000, 'That is too much to paste. Import it as a file.'),
  }),
  z.object({
    kind: z.literal('note'),
    position: positionSchema,
    /** Empty removes the note. */
    text: z.string().max(5000, 'A note can have at most 5,000 characters.'),
  }),
]);

export type Edit = z.output<typeof editSchema>;
export type EditOf<Kind extends Edit['kind']> = Extract<Edit, { kind: Kind }>;
