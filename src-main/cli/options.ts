import { type Command, InvalidArgumentError, Option } from 'commander';
import type { z } from 'zod';
import { DECIMAL_MARKS, FORMATS } from '../../shared/import.ts';
import { settingsSchema } from '../../shared/schemas.ts';
import { DEFAULT_SETTINGS } from '../../shared/settings.ts';

export function numberIn(schema: z.ZodType<number>): (text: string) => number {
  return (text) => {
    const checked = schema.safeParse(text.trim() === '' ? NaN : Number(text));
    if (!checked.success) throw new InvalidArgumentError(checked.error.issues[0].message);
    return checked.data;
  };
}

export function withParameters(command: Command): Command {
  return command
    .option(
      '--m <count>',
      'draws per arrival',
      numberIn(settingsSchema.shape.m),
      DEFAULT_SETTINGS.m,
    )
    .option(
      '--p <chance>',
      'the seed process’s chance of firing',
      numberIn(settingsSchema.shape.p),
      DEFAULT_SETTINGS.p,
    );
}

/** The options of a command that reads an instance and tosses coins. */
export function withInstanceOptions(command: Command): Command {
  return withParameters(command)
    .argument('<file>', 'an instance')
    .option(
      '--seed <number>',
      'fixes every coin',
      numberIn(settingsSchema.shape.seed),
      DEFAULT_SETTINGS.seed,
    )
    .addOption(new Option('--format <name>', 'override the guess').choices(FORMATS))
    .option('--transpose', 'swap the two sides')
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data')
    .addOption(new Option('--decimal <mark>', 'how numbers are written').choices(DECIMAL_MARKS))
    .option('--encoding <name>', 'such as windows-1250')
    .option('--json', 'print JSON');
}
