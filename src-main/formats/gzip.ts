import { gunzipSync } from 'node:zlib';
import { LabError } from '../../shared/basics/errors.ts';
import { LIMITS } from '../../shared/basics/limits.ts';

export function isGzip(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 3) === '1f8b08';
}

/** Stops as soon as the limit is passed. */
export function gunzip(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.fileBytes, chunkSize: 1 << 20 });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE')
      throw new LabError(
        `Unpacked, it is larger than ${LIMITS.fileBytes / 1e6} MB, which is the limit.`,
      );
    if (code?.startsWith('Z_')) throw new LabError(`It is a damaged gzip file (${message}).`);
    throw error;
  }
}
