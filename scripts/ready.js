// Installs and builds whatever is missing or stale. Plain JavaScript: it runs before any install.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const SOURCES = ['shared', 'db', 'src-main', 'src-renderer', 'examples', 'lessons', 'scripts'];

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
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  npm('ci --include=dev --loglevel=error');
}
if (modified('dist/cli.cjs') < Math.max(modified('package.json'), ...SOURCES.map(newestIn))) {
  npm('run --silent build');
}
