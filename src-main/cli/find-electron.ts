import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { notice } from './output.ts';
import { onStopSignal } from './stop-signals.ts';

const CHECK_INTERVAL_MS = 500;
const REPORT_STEP_BYTES = 10_000_000;

interface DownloadOptions {
  tell: (message: string) => void;
  /** How long the download may stall before it is given up. */
  patienceMs: number;
}

function bytesIn(folder: string): number {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .map((name) => statSync(join(folder, name)).size)
      .reduce((sum, size) => sum + size, 0);
  } catch {
    // The folder does not exist yet, or the installer has just moved a file.
    return 0;
  }
}

/** Runs Electron's installer, and returns why it failed, or null. */
async function download(
  folder: string,
  { tell, patienceMs }: DownloadOptions,
): Promise<string | null> {
  tell('Downloading Electron, which happens once. To do without it, run: npm start -- serve');
  // The installer reports no progress to a program, so it is given a folder that can be watched.
  const scratch = mkdtempSync(join(tmpdir(), 'ocs-lab-download-'));
  const installer = spawn(process.execPath, [join(folder, 'install.js')], {
    env: { ELECTRON_GET_USE_PROXY: '1', ...process.env, TMPDIR: scratch, TEMP: scratch },
    stdio: 'ignore',
  });
  let failure = 'Electron could not be downloaded';
  let [seen, reported, idleMs] = [0, 0, 0];
  const timer = setInterval(() => {
    const received = bytesIn(scratch);
    const written = received + bytesIn(join(folder, 'dist'));
    idleMs = written === seen ? idleMs + CHECK_INTERVAL_MS : 0;
    seen = written;
    if (received >= reported + REPORT_STEP_BYTES) {
      reported = received;
      tell(`${Math.floor(received / 1e6)} MB so far`);
    }
    if (idleMs < patienceMs) return;
    failure = 'the download of Electron stalled';
    installer.kill();
  }, CHECK_INTERVAL_MS);
  let isInterrupted = false;
  const stopListening = onStopSignal(() => {
    isInterrupted = true;
    installer.kill();
  });

  await once(installer, 'exit');
  clearInterval(timer);
  stopListening();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  if (isInterrupted) process.exit(130);
  return installer.exitCode === 0 ? null : failure;
}

/** Electron's program, which is downloaded at its first use. */
export async function findElectron(
  root: string,
  options: DownloadOptions = { tell: notice, patienceMs: 60_000 },
): Promise<{ path: string } | { reason: string }> {
  const load = createRequire(join(root, 'package.json'));
  let folder: string;
  try {
    folder = dirname(load.resolve('electron'));
  } catch {
    return { reason: 'Electron is not installed' };
  }
  const isThere =
    process.env.ELECTRON_OVERRIDE_DIST_PATH ||
    ['path.txt', 'dist'].every((name) => existsSync(join(folder, name)));
  const reason = isThere ? null : await download(folder, options);
  if (reason) return { reason };
  const path = load('electron') as string;
  return existsSync(path) ? { path } : { reason: `Electron is not at ${path}` };
}
