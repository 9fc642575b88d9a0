import { spawnSync } from 'node:child_process';
import { sandboxFlags } from '../src-main/cli/desktop.ts';
import { findElectron } from '../src-main/cli/find-electron.ts';
import { displayPrefix } from './display.ts';

function run([command, ...rest]: string[]): void {
  const { status } = spawnSync(command, rest, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Why the desktop tests cannot run here, or null if they can. */
async function desktopObstacle(prefix: string[] | null): Promise<string | null> {
  if (!prefix) return 'there is no display';
  const electron = await findElectron(process.cwd());
  if ('reason' in electron) return electron.reason;
  const [command, ...rest] = [
    ...prefix,
    electron.path,
    ...sandboxFlags(),
    'e2e/support/empty-window.cjs',
  ];
  return spawnSync(command, rest, { timeout: 60_000 }).status === 0
    ? null
    : 'Electron cannot open a window here';
}

run([process.execPath, 'node_modules/vitest/vitest.mjs', 'run']);

const playwright = [process.execPath, 'node_modules/playwright/cli.js', 'test'];
const prefix = displayPrefix();
const obstacle = await desktopObstacle(prefix);
if (obstacle === null) {
  run([...(prefix ?? []), ...playwright, '--project=desktop', '--project=browser']);
} else if (process.env.CI || process.env.OCS_LAB_REQUIRE_DESKTOP) {
  console.error(`The desktop tests are required, but ${obstacle}.`);
  process.exit(1);
} else {
  const skipped = `Skipped the desktop tests, because ${obstacle}. The scenarios still run in a browser.`;
  console.log(skipped);
  run([...playwright, '--project=browser']);
  console.log(skipped);
}
