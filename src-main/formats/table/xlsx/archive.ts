import { inflateRawSync } from 'node:zlib';
import { LabError } from '../../../../shared/basics/errors.ts';

/** A small zip file can unpack to any size. */
const MAX_UNPACKED_BYTES = 250_000_000;

const SIGNATURE = { end: 'PK\x05\x06', end64: 'PK\x06\x06', entry: 0x02014b50 };
const METHOD = { stored: 0, deflated: 8 };
/** Stands in a field whose value is among the zip64 extras. */
const ELSEWHERE = 0xffffffff;

interface Entry {
  method: number;
  isEncrypted: boolean;
  declaredSize: number;
  packed: Buffer;
}

export function damaged(cause: string): LabError {
  return new LabError(`It is a zip file, but not an xlsx workbook that can be read: ${cause}.`);
}

function tooLarge(): LabError {
  return new LabError(
    `It unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB, which is the limit.`,
  );
}

function numberAt(bytes: Buffer, offset: number, size: 2 | 4 | 8): number {
  if (offset + size > bytes.length) throw damaged('it is cut short');
  return size === 8 ? Number(bytes.readBigUInt64LE(offset)) : bytes.readUIntLE(offset, size);
}

function directoryOffset(bytes: Buffer): number {
  const end = bytes.lastIndexOf(SIGNATURE.end);
  if (end < 0) throw damaged('it is cut short');
  const offset = numberAt(bytes, end + 16, 4);
  return offset === ELSEWHERE
    ? numberAt(bytes, bytes.lastIndexOf(SIGNATURE.end64) + 48, 8)
    : offset;
}

function withZip64(fields: number[], extras: Buffer): number[] {
  let at = 0;
  while (at + 4 <= extras.length && numberAt(extras, at, 2) !== 1)
    at += 4 + numberAt(extras, at + 2, 2);
  let taken = 0;
  return fields.map((field) =>
    field === ELSEWHERE ? numberAt(extras, at + 4 + 8 * taken++, 8) : field,
  );
}

function* entriesOf(bytes: Buffer): Generator<[name: string, entry: Entry]> {
  let at = directoryOffset(bytes);
  while (numberAt(bytes, at, 4) === SIGNATURE.entry) {
    const extras = at + 46 + numberAt(bytes, at + 28, 2);
    const comment = extras + numberAt(bytes, at + 30, 2);
    const [declaredSize, packedSize, header] = withZip64(
      [24, 20, 42].map((field) => numberAt(bytes, at + field, 4)),
      bytes.subarray(extras, comment),
    );
    const start = header + 30 + numberAt(bytes, header + 26, 2) + numberAt(bytes, header + 28, 2);
    yield [
      bytes
        .toString('utf8', at + 46, extras)
        .replaceAll('\\', '/')
        .toLowerCase(),
      {
        method: numberAt(bytes, at + 10, 2),
        isEncrypted: numberAt(bytes, at + 8, 2) % 2 === 1,
        declaredSize,
        packed: bytes.subarray(start, start + packedSize),
      },
    ];
    at = comment + numberAt(bytes, at + 32, 2);
  }
}

/** A zip file's parts, unpacked on demand. The limit is held on the bytes that really come out. */
export class Archive {
  readonly #entries: Map<string, Entry>;
  #room = MAX_UNPACKED_BYTES;

  constructor(bytes: Buffer) {
    this.#entries = new Map(entriesOf(bytes));
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  unpack(name: string): Buffer {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) throw damaged('a part is missing');
    if (entry.isEncrypted) throw damaged('it is password-protected');
    if (entry.declaredSize > this.#room) throw tooLarge();
    const part = entry.method === METHOD.stored ? entry.packed : this.#inflate(entry);
    this.#room -= part.length;
    if (this.#room < 0) throw tooLarge();
    return part;
  }

  #inflate({ method, packed, declaredSize }: Entry): Buffer {
    if (method !== METHOD.deflated) throw damaged('it is packed in an unusual way');
    try {
      // One chunk of the right size spares a copy of the whole.
      const chunkSize = Math.max(declaredSize + 1, 65_536);
      return inflateRawSync(packed, { chunkSize, maxOutputLength: this.#room + 1 });
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? String(error.code) : '';
      if (code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
      throw code.startsWith('Z_') ? damaged('its packed data is damaged') : error;
    }
  }
}
