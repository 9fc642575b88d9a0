import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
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

/** Fills a scratch file beside the target and renames it, so a kill leaves the old or the new one. */
export function writeWhole<Result>(path: string, fill: (scratch: string) => Result): Result {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  // A rename would replace even a file that its owner has protected.
  if (exists) accessSync(target, constants.W_OK);
  const scratch = join(dirname(target), `.${randomUUID()}.tmp`);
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
