import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Fields, fieldsIn, type Surface } from './fields.ts';

const INPUTS = {
  'tour.json': 'examples/tour.json',
  'studies.ocslab': 'fixtures/sessions/format-1-studies.ocslab',
  'pouring.md': 'fixtures/answers/pouring.md',
  'answers.json': 'fixtures/answers/format-1.answers.json',
};

/** Add a line for each new output. A line that a release has is never changed. */
const COMMANDS = [
  ...['multiway', 'two-way', 'independent', 'greedy', 'forest', 'balance'].map(
    (name) => `run tour.json --algorithm ${name} --json`,
  ),
  'run tour.json --algorithm tracked --m 4 --json',
  'show studies.ocslab --json',
  'simulate tour.json --trials 10 --json',
  'simulate tour.json --trials 10 --algorithms ranking --json',
  'certify --json',
  'certify --algorithm tracked --m 4 --json',
  'export studies.ocslab out.json',
  'export studies.ocslab out.csv',
  'export studies.ocslab --instance out.json',
  'export studies.ocslab --instance out.csv',
  'mark pouring.md answers.json tour.json --json',
  'mark pouring.md answers.json --out out.csv',
  ...['serve', 'run', 'simulate', 'show', 'export', 'mark', 'certify'].map(
    (name) => `${name} --help`,
  ),
];

const listed = (names: string[], kind: string): Fields =>
  Object.fromEntries(names.map((name) => [name, [kind]]));

function fieldsOfOutput(command: string, text: string): Fields {
  if (command.endsWith('--help')) return listed(text.match(/--[a-z-]+/g) ?? [], 'flag');
  if (!command.endsWith('.csv')) return fieldsIn(JSON.parse(text));
  return listed(text.trim().split(/\r?\n/)[0].split(','), 'column');
}

/** Null if that build has no such command. */
function outputOf(root: string, command: string): string | null {
  const cwd = mkdtempSync(join(tmpdir(), 'ocs-lab-promises-'));
  try {
    for (const [name, path] of Object.entries(INPUTS))
      cpSync(join(import.meta.dirname, '../..', path), join(cwd, name));
    const words = command.split(' ');
    const env = { ...process.env, OCS_LAB_HOME: join(cwd, 'home') };
    const program = join(root, 'dist', 'cli.cjs');
    const { status, stdout } = spawnSync(process.execPath, [program, ...words], { cwd, env });
    const last = words[words.length - 1];
    // A command that is not known gets the general help.
    if (status !== 0 || (last === '--help' && !stdout.includes(`ocs-lab ${words[0]} `)))
      return null;
    return String(last.startsWith('out.') ? readFileSync(join(cwd, last)) : stdout);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The JSON fields, CSV columns and flags of a built checkout's command line, found by running it. */
export function commandFields(root: string): Surface {
  return Object.fromEntries(
    COMMANDS.flatMap((command) => {
      const text = outputOf(root, command);
      return text === null ? [] : [[`prints ${command}`, fieldsOfOutput(command, text)]];
    }),
  );
}
