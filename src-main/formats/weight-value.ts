import { weightFault } from './builder.ts';

const NUMERAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const MISSING = /^(na|[+-]?nan|-inf(inity)?|-)$/i;

/**
 * A weight as a program writes it, with no regional habits. Null is an empty one and NaN a
 * missing one. A text says why the value cannot be used.
 */
export function weightOrFault(value: unknown): number | null | string {
  if (value === null) return null;
  if (typeof value === 'number')
    return weightFault(value, '') === null ? value : weightFault(value, String(value));
  if (typeof value !== 'string') return weightFault(NaN, JSON.stringify(value));
  const text = value.trim();
  if (NUMERAL.test(text)) return weightFault(Number(text), text) ?? Number(text);
  if (text === '') return null;
  return MISSING.test(text) ? NaN : weightFault(NaN, text);
}
