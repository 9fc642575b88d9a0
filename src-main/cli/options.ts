import { type Command, InvalidArgumentError, Option } from 'commander';
import type { z } from 'zod';
import { type Columns, DECIMAL_MARKS, FORMATS } from '../../shared/import.ts';
import { settingsSchema } from '../../shared/schemas.ts';
import { DEFAULT_SETTINGS } from '../../shared/settings.ts';

export function numberIn(schema: z.ZodType<number>): (text: string) => number {
  return (text) => {
    const checked = schema.safeParse(text.trim() === '' ? NaN : Number(text));
    if (!checked.success) throw new InvalidArgumentError(checked.error.issues[0].message);
    return checked.data;
  };
}

/** Commander would take the next flag for a name that was left out. */
export function fileName(text: string): string {
  if (text.startsWith('--')) throw new InvalidArgumentError('Give the name of a file.');
  return text;
}

function columnNumbers(text: string): Columns {
  if (!/^[1-9]\d*(,[1-9]\d*){1,2}$/.test(text))
    throw new InvalidArgumentError('Give two or three column numbers, such as 2,3,5.');
  const [offline, online, weight = null] = text.split(',').map((number) => Number(number) - 1);
  return { offline, online, weight };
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
    .option(
      '--columns <numbers>',
      'an edge list’s offline, online and weight columns, from 1',
      columnNumbers,
    )
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data')
    .addOption(new Option('--decimal <mark>', 'how numbers are written').choices(DECIMAL_MARKS))
    .option('--encoding <name>', 'such as windows-1250')
    .option('--json', 'print JSON');
}
