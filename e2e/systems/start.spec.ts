import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, press, test, timeline } from '../support/fixtures.ts';
import { skipOpening } from '../support/hosts.ts';
import { endGroup, fetchNode, userEnvironment } from '../support/processes.ts';

const systemNode = (version) => fetchNode(`node-${process.platform}-${process.arch}@${version}`);

/** A fresh checkout, and an npm that fails as it does where the bundled Node has no build. */
function checkOut(scratch, version) {
  const cwd = scratch('My Lab');
  const files = execFileSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { encoding: 'utf8' },
  );
  for (const file of files.split('\0').filter((file) => existsSync(file)))
    cpSync(file, join(cwd, file));
  mkdirSync(scratch('tools'));
  const npm = `#!/bin/sh
case "$*" in "install --no-save node-"*) exit 1 ;; esac
exec node '${process.env.npm_execpath}' "$@"
`;
  chmodSync(scratch('tools/npm', npm), 0o755);
  const env = {
    ...userEnvironment(scratch('tools'), systemNode(version)),
    OCS_LAB_HOME: scratch('home'),
  };
  const start = () => {
    const child = spawn('npm', ['start'], { cwd, env, detached: true });
    let printed = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (printed += chunk));
    return { child, closed: once(child, 'close'), printed: () => printed };
  };
  return { cwd, start };
}

test('without the bundled Node, npm start runs on a new one, and the lab ends with npm', async ({
  scratch,
  chromium,
}) => {
  const { cwd, start } = checkOut(scratch, '22.18.0');
  const startAndKill = async () => {
    const { child, closed, printed } = start();
    try {
      await expect
        .poll(printed, { timeout: 240_000 })
        .toMatch(/is at http\S+\s|npm error|needs Node/);
      expect(printed()).toContain('is at http');
      const page = await (await chromium()).newPage();
      await page.goto(/is at (http\S+)/.exec(printed())[1]);
      await skipOpening(page);
      await expect(timeline(page)).toBeVisible();
      await press(page, 'End', 42);
      child.kill('SIGKILL');
      // The streams close only when every process that shares them has ended.
      await closed;
    } finally {
      endGroup(child);
    }
  };
  await startAndKill();
  expect(existsSync(join(cwd, 'node_modules/node'))).toBe(false);

  // After an update the folder is mended in place, since Windows could not delete it.
  const kept = scratch('My Lab/node_modules/zod/kept', '');
  utimesSync(join(cwd, 'package-lock.json'), new Date(), new Date());
  await startAndKill();
  expect(existsSync(kept)).toBe(true);
  expect(readFileSync(join(cwd, 'package-lock.json'), 'utf8')).toBe(
    readFileSync('package-lock.json', 'utf8'),
  );
});

test('without the bundled Node, npm start on an old one names the version needed', async ({
  scratch,
}) => {
  const { closed, printed } = checkOut(scratch, '20.20.2').start();
  expect((await closed)[0]).toBe(1);
  expect(printed().trim().split('\n').at(-1)).toMatch(
    /needs Node 22\.18 or later\. This is Node 20\./,
  );
});
