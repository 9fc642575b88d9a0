import { type Command, InvalidArgumentError, Option } from 'commander';
import type { z } from 'zod';
import {
  ALGORITHMS,
  type Competitor,
  type Parameters,
  TRAITS,
} from '../../shared/run/algorithms.ts';
import { competitorsSchema } from '../../shared/studies/comparison.ts';
import {
  type Columns,
  DECIMAL_MARKS,
  DELIMITERS,
  FORMATS,
  type ImportOptions,
} from '../../shared/sessions/import.ts';
import { rangeIn, rangeName } from '../../shared/sessions/cell-range.ts';
import { settingsSchema } from '../../shared/run/schemas.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';

/** Commander cannot give a flag the value null. */
export interface ImportFlags extends Omit<ImportOptions, 'labels'> {
  labels?: number | 'none';
}

export function importOptions({ labels, ...others }: ImportFlags): ImportOptions {
  return labels === undefined ? others : { ...others, labels: labels === 'none' ? null : labels };
}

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

function labelColumn(text: string): number | 'none' {
  if (text === 'none') return text;
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('Give a column number from 1, or none.');
  return Number(text) - 1;
}

function cellRange(text: string): string {
  const range = rangeIn(text);
  if (!range) throw new InvalidArgumentError('Give two corners, such as B3:F7.');
  return rangeName(range);
}

export function algorithmNames(text: string): Competitor[] {
  const names = text.split(',').map((name) => name.trim());
  const checked = competitorsSchema.safeParse(names.filter(Boolean));
  if (!checked.success) throw new InvalidArgumentError(checked.error.issues[0].message);
  return checked.data;
}

/** It has no default of its own, since that depends on the algorithm. */
function parameterOption(name: keyof Parameters, value: string, meaning: string): Option {
  const defaults = ALGORITHMS.flatMap((algorithm) => {
    const { parameters } = TRAITS[algorithm];
    return parameters ? [`${parameters[name]} for ${algorithm}`] : [];
  });
  return new Option(
    `--${name} <${value}>`,
    `${meaning} (default: ${defaults.join(', ')})`,
  ).argParser(numberIn(settingsSchema.shape[name]));
}

export function withParameters(command: Command): Command {
  return command
    .addOption(parameterOption('m', 'count', 'draws per arrival'))
    .addOption(parameterOption('p', 'chance', 'the seed process’s chance of firing'));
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
    .option('--labels <column>', 'a matrix’s column of row labels, from 1, or none', labelColumn)
    .option('--weight <name>', 'the attribute or column that holds the weights, or none')
    .option('--range <cells>', 'the cells of a table or sheet to read, such as B3:F7', cellRange)
    .option('--sheet <name>', 'the sheet of a workbook')
    .addOption(new Option('--delimiter <name>', 'what stands between cells').choices(DELIMITERS))
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data')
    .addOption(new Option('--decimal <mark>', 'how numbers are written').choices(DECIMAL_MARKS))
    .option('--encoding <name>', 'such as windows-1250')
    .option('--json', 'print JSON');
}
