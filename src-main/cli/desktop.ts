import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { READY_SIGNAL } from '../../shared/launch.ts';

const DOWNLOAD_TIMEOUT_MS = 180_000;

export function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** Electron refuses its sandbox as root. Nobody else runs without it. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Loading the package may download the binary, so that happens in a child that can be timed out. */
export function findElectron(root: string): { path: string } | { reason: string } {
  const { stdout, stderr } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  const path = stdout.trim().split('\n').at(-1) ?? '';
  if (existsSync(path)) return { path };
  return {
    reason: stderr.includes("Cannot find module 'electron'")
      ? 'Electron is not installed'
      : 'Electron could not be downloaded',
  };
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
  const electron = findElectron(root);
  if ('reason' in electron) return electron.reason;

  const child = spawn(
    electron.path,
    [...sandboxFlags(), root, ...(file === undefined ? [] : [resolve(file)])],
    {
      // Terminals inside editors set this variable, which would turn Electron into plain Node.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined, [READY_SIGNAL]: '1' },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  let log = '';
  let isSettled = false;
  child.stdout.on('data', (chunk: Buffer) => (isSettled ||= chunk.includes(READY_SIGNAL)));
  child.stderr.on('data', (chunk: Buffer) => (log += isSettled ? '' : chunk.toString()));
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      isSettled = true;
      child.kill(signal);
    });
  }
  return new Promise((finish) => {
    child.on('error', (error) => finish(launchFailure(error.message)));
    child.on('close', (code) => finish(isSettled || code === 0 ? null : launchFailure(log)));
  });
}
