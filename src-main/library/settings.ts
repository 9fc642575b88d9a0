import { z } from 'zod';
import { isOneOf } from '../../shared/basics/arrays.ts';
import { type Competitor, PAPER_PARAMETERS } from '../../shared/run/algorithms.ts';
import { settingsSchema } from '../../shared/run/schemas.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';
import { entryOf } from '../../shared/studies/comparison.ts';
import type { Setup } from '../engine/algorithms.ts';
import { isRecord, mustBe } from './checks.ts';
import { OwnSelector } from './own-selector.ts';

const { m, p, seed } = settingsSchema.shape;

export const numbersSchema = z.object({
  m: m.optional(),
  p: p.optional(),
  seed: seed.default(DEFAULT_SETTINGS.seed),
});
type Numbers = z.output<typeof numbersSchema>;

/** `choiceOf` checks the algorithm, since each function takes other names. */
export const choiceSchema = z.object({
  algorithm: z.unknown().default(DEFAULT_SETTINGS.algorithm),
  ...numbersSchema.shape,
});

export function choiceOf<Name extends Competitor>(
  given: unknown,
  names: readonly Name[],
): Name | OwnSelector {
  if (isRecord(given)) return new OwnSelector(given);
  if (typeof given === 'string' && isOneOf(names, given)) return given;
  throw mustBe('The algorithm', `a selector or one of ${names.join(', ')}`, given);
}

/** Fills in the defaults. A selector of one's own keeps its own m. */
export function setupOf<Name extends Competitor>(
  choice: Name | OwnSelector,
  numbers: Numbers,
  offline: readonly string[],
): Setup<Name> {
  const { p = PAPER_PARAMETERS.p, seed } = numbers;
  return typeof choice === 'string'
    ? { ...entryOf(choice, seed, numbers), algorithm: choice }
    : { algorithm: choice.algorithmOn(offline), m: choice.m, p, seed };
}
