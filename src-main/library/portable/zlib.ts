// Stands in for node:zlib, with the limit and the error codes that the readers rely on.
// pako and not fflate, which does not look at a gzip file's checksum.
import { Inflate } from 'pako';

interface Options {
  maxOutputLength: number;
}

/** Node's words for the one fault that pako has none for. */
const CUT_SHORT = 'unexpected end of file';

const coded = (code: string, message: string): Error => Object.assign(new Error(message), { code });

function unpack(packed: Buffer, raw: boolean, { maxOutputLength }: Options): Buffer {
  const parts: Buffer[] = [];
  let length = 0;
  const stream = new Inflate({ raw });
  stream.onData = (part: Uint8Array) => {
    length += part.length;
    if (length > maxOutputLength) throw coded('ERR_BUFFER_TOO_LARGE', 'It is too large.');
    parts.push(Buffer.from(part));
  };
  stream.push(packed, true);
  if (stream.err) throw coded('Z_DATA_ERROR', stream.msg || CUT_SHORT);
  return Buffer.concat(parts);
}

export const gunzipSync = (packed: Buffer, options: Options): Buffer =>
  unpack(packed, false, options);
export const inflateRawSync = (packed: Buffer, options: Options): Buffer =>
  unpack(packed, true, options);
