// Installs and builds whatever is missing or stale. Plain JavaScript: it runs before any install.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = [
  'bin',
  'shared',
  'db',
  'src-main',
  'src-renderer',
  'examples',
  'lessons',
  'scripts',
];

function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function newestIn(folder) {
  const names = readdirSync(join(root, folder), { recursive: true });
  return Math.max(...names.map((name) => modified(join(folder, name))));
}

function npm(command) {
  const { status } = spawnSync(`npm ${command}`, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, OCS_LAB_INSTALLING: '1' },
    // On Windows npm is a .cmd file, which only a shell can run.
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

function install() {
  if (modified('node_modules/.package-lock.json') >= modified('package-lock.json')) return;
  // `npm ci` first deletes the folder, which Windows refuses while this runs on the Node in it.
  const command = existsSync(join(root, 'node_modules')) ? 'install --no-save' : 'ci';
  npm(`${command} --include=dev --loglevel=error`);
}

function build() {
  const inputs = [...['package.json', 'package-lock.json'].map(modified), ...SOURCES.map(newestIn)];
  // The library is built last.
  if (modified('dist/library/index.js') < Math.max(...inputs)) npm('run --silent build');
}

if (process.env.npm_lifecycle_event !== 'prepare') install();
// Our own install is followed by a build, whose message npm's report of a failure would bury.
if (!process.env.OCS_LAB_INSTALLING) build();
