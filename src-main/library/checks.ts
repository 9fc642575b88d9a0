import type { z } from 'zod';
import { LabError } from '../../shared/basics/errors.ts';
import { listed, quoted } from '../../shared/run/words.ts';

/** Any value, as a message names it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : `a ${tagOf(value)}`;
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** A Map or a Promise would pass for an object with nothing in it. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object';
}

export function mustBe(what: string, wanted: string, value: unknown): LabError {
  return new LabError(`${what} must be ${wanted}, not ${shown(value)}.`);
}

export function recordOf(value: unknown, what: string): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw mustBe(what, 'an object', value);
}

/** A hole in it becomes undefined, so that it is checked like any item. */
export function listOf(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return Array.from<unknown>(value);
  throw mustBe(what, 'a list', value);
}

/** A misspelt option is refused, since its default would give a wrong result in silence. */
export function optionsOf<Schema extends z.ZodObject>(
  schema: Schema,
  given: unknown,
): z.output<Schema> {
  const options = recordOf(given, 'The options');
  const names = Object.keys(schema.shape);
  const stray = Object.keys(options).find((name) => !names.includes(name));
  if (stray !== undefined)
    throw new LabError(`There is no option ${quoted(stray)}. The options are ${listed(names)}.`);
  const checked = schema.safeParse(options, { reportInput: true });
  if (checked.success) return checked.data;
  const [{ path, input, message }] = checked.error.issues;
  throw new LabError(`${path.join('.')} cannot be ${shown(input)}. ${message}`);
}
