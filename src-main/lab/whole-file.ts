import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { clearLog } from '../../db/log.ts';

function flush(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Makes a rename outlast a power cut. */
function flushFolder(folder: string): void {
  try {
    flush(folder, 'r');
  } catch {
    // Windows and some network drives cannot, and the file is saved all the same.
  }
}

function failure(path: string, code: string): Error {
  return Object.assign(new Error(path), { code });
}

const RETRY_DELAYS_MS = [10, 20, 50, 100, 200, 400, 700];

/**
 * Retries on Windows, where a file cannot be changed while another program, often a virus scanner,
 * has it open.
 */
function onceReleased(path: string, act: () => void): void {
  for (const delay of [0, ...RETRY_DELAYS_MS]) {
    if (delay > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    try {
      return act();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (process.platform !== 'win32' || !['EPERM', 'EBUSY', 'EACCES'].includes(code)) throw error;
    }
  }
  throw failure(path, 'EHELD');
}

const SCRATCH = /^\.ocs-lab-[\da-f-]{36}\.tmp$/;
const ABANDONED_MS = 3_600_000;

/** A process that is killed cannot clear up after itself, so a later write does. */
function clearAbandoned(folder: string): void {
  try {
    for (const name of readdirSync(folder).filter((name) => SCRATCH.test(name))) {
      const path = join(folder, name);
      if (Date.now() - statSync(path).mtimeMs > ABANDONED_MS) rmSync(path);
    }
  } catch {
    // Tidying must never stop a save.
  }
}

/** A rename would replace anything, even a device or a file that its owner has protected. */
function checkReplaceable(path: string): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw failure(path, stats.isDirectory() ? 'EISDIR' : 'ENOT_A_FILE');
  // The access check below would let an administrator replace a read-only file.
  if ((stats.mode & 0o222) === 0) throw failure(path, 'EREAD_ONLY');
  accessSync(path, constants.W_OK);
}

/** Fills a scratch file beside the target and renames it, so a kill leaves the old or the new one. */
export function writeWhole<Result>(path: string, fill: (scratch: string) => Result): Result {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  if (exists) checkReplaceable(target);
  clearLog(target);
  clearAbandoned(dirname(target));
  const scratch = join(dirname(target), `.ocs-lab-${randomUUID()}.tmp`);
  try {
    writeFileSync(scratch, '', { flag: 'wx' });
    const result = fill(scratch);
    onceReleased(scratch, () => flush(scratch, 'r+'));
    if (exists) chmodSync(scratch, statSync(target).mode);
    // Filling can take minutes, and a lab may have opened the target meanwhile.
    clearLog(target);
    onceReleased(target, () => renameSync(scratch, target));
    flushFolder(dirname(target));
    return result;
  } finally {
    if (existsSync(scratch)) onceReleased(scratch, () => rmSync(scratch));
  }
}

/** Joins small pieces into larger ones, so that a text of any length streams out in few writes. */
export function* inChunks(pieces: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function writeText(path: string, pieces: Iterable<string>): void {
  writeWhole(path, (scratch) => {
    // Opened once: a virus scanner may take the file each time that it is closed.
    const file = openSync(scratch, 'w');
    try {
      for (const chunk of inChunks(pieces)) writeFileSync(file, chunk);
    } finally {
      closeSync(file);
    }
  });
}
