import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { endGroup } from '../../e2e/support/processes.ts';
import { scratchFolder } from '../lab/testing/lab.ts';

const AS_OLD_NODE =
  'data:text/javascript,Object.defineProperty(process.versions,"napi",{value:"9"})';

/** An installed copy, and the words that start it as if on Node 20. */
function install() {
  const folder = scratchFolder();
  for (const name of ['bin', 'package.json']) cpSync(name, join(folder, name), { recursive: true });
  symlinkSync(resolve('dist'), join(folder, 'dist'), 'junction');
  return { folder, words: ['--import', AS_OLD_NODE, join(folder, 'bin/ocs-lab.js')] };
}

test('on an old Node with no bundled one, the launcher names the version needed', () => {
  const env = { ...process.env, NODE_PATH: undefined };
  const { status, stderr } = spawnSync(process.execPath, install().words, {
    env,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^OCS Lab needs Node 22\.18.*\n$/)]);
});

test.for(['SIGKILL', 'SIGTERM'] as const)('%s to the launcher ends the server', async (signal) => {
  const { folder, words } = install();
  const program = process.platform === 'win32' ? 'node.exe' : 'node';
  cpSync(process.execPath, join(folder, 'node_modules/node/bin', program), { dereference: true });
  const launcher = spawn(process.execPath, [...words, 'serve', '--no-open'], {
    env: { ...process.env, OCS_LAB_HOME: join(folder, 'home') },
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  onTestFinished(() => endGroup(launcher));
  const [url] = /http\S+/.exec(String(await once(launcher.stdout, 'data')));
  expect((await fetch(url)).status).toBe(200);
  launcher.kill(signal);
  // The server shares this stream, so it closes only when both have ended.
  await once(launcher, 'close');
  await expect(fetch(url)).rejects.toThrow();
});
