import { Command, CommanderError, Option } from 'commander';
import { accessSync, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import manifest from '../../package.json' with { type: 'json' };
import {
  ALGORITHMS,
  COMPETITORS,
  DEFAULT_COMPARISON,
  defaultParameters,
} from '../../shared/run/algorithms.ts';
import { Cancelled, LabError, messageOf } from '../../shared/basics/errors.ts';
import { Ambiguous } from '../../shared/sessions/import.ts';
import { DEFAULT_SETTINGS } from '../../shared/run/settings.ts';
import { attempt } from '../lab/failures.ts';
import { withCertifying } from './certify.ts';
import { runDesktop } from './desktop.ts';
import { exportLessonFiles, namesLessons } from './export-lessons.ts';
import { withMarking } from './mark.ts';
import { algorithmNames, fileName, numberIn, withInstanceOptions } from './options.ts';
import { notice } from './output.ts';
import { run, type RunOptions } from './run.ts';
import { serveLab } from './serve.ts';
import { exportKind, exportSession, show } from './sessions.ts';
import { ARRIVAL_ORDERS } from '../../shared/studies/comparison.ts';
import { DEFAULT_TRIALS, trialsSchema } from '../../shared/studies/studies.ts';
import { simulate, type SimulateOptions } from './studies.ts';

const EXIT = { badInput: 1, badUsage: 2 };

const program: Command = new Command('ocs-lab')
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride()
  .argument('[file]', 'a session or an instance to open')
  .allowExcessArguments()
  .action(async (file: string | undefined) => {
    if (
      file !== undefined &&
      (program.args.length > 1 || (/^[a-z]+$/.test(file) && !existsSync(file)))
    ) {
      program.error(`error: unknown command '${file}'. See ocs-lab --help.`);
    }
    if (file !== undefined) await attempt(`read ${file}`, () => accessSync(file));
    const obstacle = await runDesktop(dirname(__dirname), file);
    if (obstacle === null) return;
    await serveLab(file, { port: 0, open: true, because: obstacle }, __dirname);
  });

const subcommand = (name: string, description: string): Command =>
  program.command(name).description(description).allowExcessArguments(false);

subcommand('serve', 'serve the lab to a browser on this machine')
  .argument('[file]', 'a session or an instance to open')
  .option(
    '--port <number>',
    'any free one if 0',
    numberIn(z.int('A port is a number from 0 to 65535.').min(0).max(65_535)),
    0,
  )
  .option('--no-open', 'only print the address')
  .action((file: string | undefined, options: { port: number; open: boolean }) =>
    serveLab(file, options, __dirname),
  );

withInstanceOptions(subcommand('run', 'run an algorithm on an instance'))
  .addOption(
    new Option('--algorithm <name>').choices(ALGORITHMS).default(DEFAULT_SETTINGS.algorithm),
  )
  .option('--save <session>', 'also store the run as an .ocslab file', fileName)
  .option('--force', 'let --save replace a file')
  .action((file: string, options: RunOptions) =>
    run(file, { ...defaultParameters(options.algorithm), ...options }, __dirname),
  );

subcommand('show', 'print a saved session’s run')
  .argument('<session>')
  .option('--json', 'print JSON')
  .action(show);

interface ExportOptions {
  instance?: boolean;
  force?: boolean;
  encoding?: string;
}

subcommand('export', 'write a saved session’s run in another form, or lessons as a web page')
  .usage('[options] <session> <out>\n       ocs-lab export [options] <lesson.md...> <out.html>')
  .argument('<source>', 'a session, a lesson, or the word “lessons” for the built-in course')
  .argument('<out...>', 'any more lessons, then the file to write: .html, .csv or .json')
  .option('--instance', 'write the instance and not the run')
  .option('--force', 'replace a file that is not an earlier export')
  .option('--encoding <name>', 'of the lessons’ files, such as windows-1250')
  .action((source: string, rest: string[], options: ExportOptions) => {
    const { instance = false, force = false } = options;
    const inputs = [source, ...rest.slice(0, -1)];
    const out = rest[rest.length - 1];
    if (inputs.every((input) => namesLessons(input, __dirname))) {
      if (instance) program.error('error: --instance is for a session, and not for lessons.');
      if (exportKind(out, false) !== 'run.html') program.error(`error: ${out} must end in .html.`);
      return exportLessonFiles(inputs, out, options, __dirname);
    }
    if (inputs.length > 1)
      program.error('error: too many arguments. Export one session, or lessons that end in .md.');
    const kind =
      exportKind(out, instance) ??
      program.error(`error: ${out} must end in ${instance ? '' : '.html, '}.csv or .json.`);
    return exportSession(source, out, { kind, force }, __dirname);
  });

withInstanceOptions(subcommand('simulate', 'run several algorithms many times on an instance'))
  .option(
    '--algorithms <names>',
    `any of ${COMPETITORS.join(', ')}, with commas between (default: ${DEFAULT_COMPARISON.join(',')})`,
    algorithmNames,
  )
  .option('--trials <count>', 'how many times', numberIn(trialsSchema), DEFAULT_TRIALS)
  .addOption(
    new Option('--order <order>', 'of the arrivals in each trial')
      .choices(ARRIVAL_ORDERS)
      .default('given'),
  )
  .option(
    '--threads <count>',
    'they change the speed, never the result',
    numberIn(z.int('Give a number of threads from 1 to 64.').min(1).max(64)),
  )
  .action((file: string, options: SimulateOptions) => simulate(file, options, __dirname));

withMarking(subcommand('mark', 'mark students’ answers to a lesson'), __dirname);

withCertifying(subcommand('certify', 'compute Γ, and check every hypothesis of the proof'));

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') notice(`Could not write the output: ${error.message}`);
  process.exit(error.code === 'EPIPE' ? 0 : EXIT.badInput);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
    return;
  }
  // A command is cancelled only by a signal, whose handler ends the process.
  if (error instanceof Cancelled) return;
  if (error instanceof Ambiguous) error.message.split('\n').forEach(notice);
  else if (error instanceof LabError) notice(error.message);
  else notice(`The lab ran into a fault of its own: ${messageOf(error)}`);
  process.exitCode = EXIT.badInput;
});
