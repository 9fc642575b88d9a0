import Sqlite from 'better-sqlite3';
import { z } from 'zod';
import type { AnyAnalysis } from '../shared/run/analysis.ts';
import type { Patch, Splice } from '../shared/sessions/document.ts';
import {
  indexSchema,
  parametersSchema,
  positionSchema,
  settingsSchema,
  weightSchema,
} from '../shared/run/schemas.ts';
import type { Guarantee } from '../shared/run/settings.ts';
import type { Working } from '../shared/run/step.ts';

const terms = z.array(z.number()).min(2).max(100);

const gamma = z.number();
const CHARGES = 31;

export const analysisColumn: z.ZodType<AnyAnalysis | null> = z
  .union([
    z.object({
      // A format 1 file that is only read is not migrated, and does not name its kind.
      kind: z.literal('resets').default('resets'),
      m: z.int().min(1).max(100),
      F: terms,
      A: terms,
      tailRatio: z.number().gt(0).lt(1),
      gamma,
      resetRate: z.number(),
    }),
    parametersSchema.extend({
      kind: z.literal('charge'),
      A: terms.length(CHARGES),
      gamma,
      resetRate: z.literal(0),
    }),
    z.object({ kind: z.enum(['semi', 'ages']), gamma, resetRate: z.literal(0) }),
  ])
  .nullable();

export const guaranteeColumn: z.ZodType<Guarantee> = z.object({
  gamma: z.number(),
  failing: z.array(z.string()),
});

const tag = z.enum(['blank', 'picked', 'passed']);
const lead = z.int().min(-2).max(2);
const chance = z.number().min(0).max(1);
const arc = z.object({ from: indexSchema, kept: z.boolean(), lead }).nullable();
const candidate = z.object({
  vertex: indexSchema,
  share: z.number(),
  total: z.number(),
  hasWon: z.boolean(),
  chance,
});

export const exchangeColumn: z.ZodType<Working> = z.discriminatedUnion('role', [
  z.object({
    role: z.enum(['send', 'receive']),
    before: z.tuple([tag, tag]),
    after: z.tuple([tag, tag]),
    side: z.literal([0, 1]).nullable(),
  }),
  z.object({
    role: z.literal('inherit'),
    arcs: z.tuple([arc, arc]),
    before: lead,
    after: lead,
    chance,
  }),
  z.object({ role: z.literal('reweight'), candidates: z.array(candidate).max(100) }),
  z.object({ role: z.literal('race'), dummyClock: z.number().min(0).nullable() }),
]);

function spliceOf<Item>(item: z.ZodType<Item>): z.ZodType<Splice<Item> | undefined> {
  return z.object({ at: indexSchema, remove: indexSchema, insert: z.array(item) }).optional();
}

const edge = z.object({ vertex: indexSchema, weight: weightSchema.gt(0) });

export const patchColumn: z.ZodType<Patch> = z.object({
  settings: settingsSchema.optional(),
  offline: spliceOf(z.string()),
  online: spliceOf(z.object({ label: z.string(), edges: z.array(edge) })),
  notes: z.array(positionSchema.extend({ text: z.string() })).optional(),
});

/** A session may come from anyone, so its JSON is checked when it is read. */
export function parseColumn<Value>(schema: z.ZodType<Value>, text: string): Value {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new Sqlite.SqliteError('a stored value has the wrong form', 'SQLITE_CORRUPT');
  }
}

/** For a column that is read often and seldom changes. Callers share the value, and must not change it. */
export function parserOf<Value>(schema: z.ZodType<Value>): (text: string) => Value {
  let last: { text: string; value: Value } | undefined;
  return (text) => {
    if (last?.text !== text) last = { text, value: parseColumn(schema, text) };
    return last.value;
  };
}
