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

function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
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
  if (!stats.isFile())
    throw Object.assign(new Error(path), { code: stats.isDirectory() ? 'EISDIR' : 'ENOT_A_FILE' });
  accessSync(path, constants.W_OK);
}

/** Fills a scratch file beside the target and renames it, so a kill leaves the old or the new one. */
export function writeWhole<Result>(path: string, fill: (scratch: string) => Result): Result {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  if (exists) checkReplaceable(target);
  clearAbandoned(dirname(target));
  const scratch = join(dirname(target), `.ocs-lab-${randomUUID()}.tmp`);
  try {
    writeFileSync(scratch, '', { flag: 'wx' });
    const result = fill(scratch);
    flush(scratch);
    if (exists) chmodSync(scratch, statSync(target).mode);
    renameSync(scratch, target);
    return result;
  } finally {
    if (existsSync(scratch)) rmSync(scratch);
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
    for (const chunk of inChunks(pieces)) writeFileSync(scratch, chunk, { flag: 'a' });
  });
}
