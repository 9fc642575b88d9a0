import { z } from 'zod';
import { indexSchema } from '../run/schemas.ts';
import { DECIMAL_MARKS, DELIMITERS, FORMATS } from './import.ts';

/** `ImportOptions`, as a request or a program gives them. */
export const importOptionsSchema = z
  .object({
    format: z.enum(FORMATS),
    transpose: z.boolean(),
    columns: z.object({
      offline: indexSchema,
      online: indexSchema,
      weight: indexSchema.nullable(),
    }),
    header: z.boolean(),
    decimal: z.enum(DECIMAL_MARKS),
    encoding: z.string().max(40),
    delimiter: z.enum(DELIMITERS),
    labels: indexSchema.nullable(),
    sheet: z.string().max(500),
    range: z.string().max(500),
    weight: z.string().max(500),
  })
  .partial();
