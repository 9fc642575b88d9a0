import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { LAUNCHER_VARIABLE, READY_SIGNAL } from '../../shared/requests/launch.ts';
import { findElectron } from './find-electron.ts';
import { onStopSignal } from './stop-signals.ts';

export function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** Electron cannot use its sandbox as root. For every other user it stays on. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

function launchFailure(log: string): string {
  if (/sandbox/i.test(log)) {
    return 'this system blocks Electron’s sandbox (to allow it, make node_modules/electron/dist/chrome-sandbox owned by root with mode 4755)';
  }
  return `Electron could not open a window (${log.trim().split('\n').at(0) || 'it gave no reason'})`;
}

/** Runs the desktop app until it quits. Returns why it could not be opened, or null if it was. */
export async function runDesktop(root: string, file: string | undefined): Promise<string | null> {
  if (!hasDisplay()) return 'there is no display';
  const electron = await findElectron(root);
  if ('reason' in electron) return electron.reason;

  const child = spawn(
    electron.path,
    [...sandboxFlags(), root, ...(file === undefined ? [] : [resolve(file)])],
    {
      // Terminals inside editors set this variable, which would turn Electron into plain Node.
      env: {
        ...process.env,
        ELECTRON_RUN_AS_NODE: undefined,
        [READY_SIGNAL]: '1',
        [LAUNCHER_VARIABLE]: String(process.pid),
      },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  let log = '';
  let isSettled = false;
  child.stdout.on('data', (chunk: Buffer) => (isSettled ||= chunk.includes(READY_SIGNAL)));
  child.stderr.on('data', (chunk: Buffer) => (log += isSettled ? '' : chunk.toString()));
  const stopListening = onStopSignal(() => {
    isSettled = true;
    child.kill();
  });
  return new Promise<string | null>((finish) => {
    child.on('error', (error) => finish(launchFailure(error.message)));
    child.on('close', (code) => finish(isSettled || code === 0 ? null : launchFailure(log)));
  }).finally(stopListening);
}
