#!/usr/bin/env node
// Plain JavaScript, because it must start on any Node from 20 on.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);

/** The Node that comes with the package, or undefined if its install script did not run. */
function bundledNode() {
  const folder = join(dirname(require.resolve('node/package.json')), 'bin');
  return ['node.exe', 'node'].map((name) => join(folder, name)).find(existsSync);
}

// better-sqlite3 needs Node-API 10, and crashes without it.
if (Number(process.versions.napi) >= 10) {
  Module.enableCompileCache?.();
  require('../dist/cli.cjs');
} else {
  const node = bundledNode();
  if (!node) {
    console.error(
      'ocs-lab needs Node 22.14 or later, or its own copy: run "npm rebuild node" where it is installed.',
    );
    process.exit(1);
  }
  const child = spawn(node, process.argv.slice(1), { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
