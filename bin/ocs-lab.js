#!/usr/bin/env node
// Plain JavaScript, because it must start on any Node from 20 on.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { constants } from 'node:os';
import { join } from 'node:path';
import { whenLauncherEnds } from './lifeline.js';
import { canLoadSqlite, refuseThisNode } from './node-version.js';

const require = createRequire(import.meta.url);

// Set when this is the restarted copy. The programs that the lab starts must not inherit it.
const restartedBy = process.env.OCS_LAB_LAUNCHER;
delete process.env.OCS_LAB_LAUNCHER;

/** The Node that comes with the package, or undefined if it could not be installed. */
function bundledNode() {
  return require.resolve
    .paths('node/package.json')
    .flatMap((folder) => ['node.exe', 'node'].map((name) => join(folder, 'node', 'bin', name)))
    .find(existsSync);
}

function restartUnder(node) {
  const child = spawn(node, process.argv.slice(1), {
    stdio: 'inherit',
    env: { ...process.env, OCS_LAB_LAUNCHER: String(process.pid) },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // A Windows console signals the child too, and kill() there would cut its clearing up short.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', refuseThisNode);
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

/** The process to end with, if any: a lab that a shell put in the background outlives that shell. */
function launcher() {
  if (restartedBy) return Number(restartedBy);
  const script = process.env.npm_lifecycle_script ?? '';
  return /^(node bin\/ocs-lab\.js|"?ocs-lab"?)$/.test(script) ? process.ppid : undefined;
}

const parent = launcher();
if (parent) whenLauncherEnds(parent, () => process.kill(process.pid, 'SIGTERM'));

if (canLoadSqlite) {
  Module.enableCompileCache?.();
  require('../dist/cli.cjs');
} else {
  const node = restartedBy ? undefined : bundledNode();
  if (node) restartUnder(node);
  else refuseThisNode();
}
