import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { constants, gzipSync, inflateRawSync } from 'node:zlib';
import { LabError } from '../../shared/basics/errors.ts';

const SIGNATURE = { end: 'PK\x05\x06', end64: 'PK\x06\x06', entry: 0x02014b50 };
const METHOD = { stored: 0, deflated: 8 };
const EXTRA = { zip64: 1, unicodeName: 0x7075 };
/** Stands in a field whose value is among the zip64 extras. */
const ELSEWHERE = 0xffffffff;
/** These unpack to a megabyte at most. */
const OPENING_BYTES = 1000;

export interface ZipEntry {
  /** With forward slashes. A folder's ends in one. */
  name: string;
  time: number;
  /** Once unpacked, as the zip declares it. */
  size: number;
  method: number;
  isEncrypted: boolean;
  checksum: number;
  packed: Buffer;
}

const damaged = (): LabError => new LabError('It is a zip file that is damaged or cut short.');

export function startsAsZip(bytes: Buffer): boolean {
  return ['PK\x03\x04', SIGNATURE.end].includes(bytes.toString('latin1', 0, 4));
}

function numberAt(bytes: Buffer, offset: number, size: 2 | 4 | 8): number {
  if (offset + size > bytes.length) throw damaged();
  return size === 8 ? Number(bytes.readBigUInt64LE(offset)) : bytes.readUIntLE(offset, size);
}

function extraIn(extras: Buffer, id: number): Buffer {
  for (let at = 0; at + 4 <= extras.length;) {
    const end = at + 4 + numberAt(extras, at + 2, 2);
    if (numberAt(extras, at, 2) === id) return extras.subarray(at + 4, end);
    at = end;
  }
  return Buffer.alloc(0);
}

/** macOS writes UTF-8 without saying so, and Windows the code page of DOS. */
function nameOf(plain: Buffer, extras: Buffer): string {
  const unicode = extraIn(extras, EXTRA.unicodeName).subarray(5);
  const bytes = unicode.length > 0 ? unicode : plain;
  return (isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, 'cp850')).replaceAll('\\', '/');
}

function timeOf(date: number, time: number): number {
  const [year, month, day] = [1980 + (date >> 9), ((date >> 5) & 15) - 1, date & 31];
  return new Date(year, month, day, time >> 11, (time >> 5) & 63, 2 * (time & 31)).getTime();
}

/** Reads the directory, and unpacks nothing. fflate's reader does not tell of checksums or locks. */
export function zipEntries(bytes: Buffer): ZipEntry[] {
  const end = bytes.lastIndexOf(SIGNATURE.end);
  if (end < 0) throw damaged();
  let at = numberAt(bytes, end + 16, 4);
  if (at === ELSEWHERE) at = numberAt(bytes, bytes.lastIndexOf(SIGNATURE.end64) + 48, 8);

  const entries: ZipEntry[] = [];
  while (numberAt(bytes, at, 4) === SIGNATURE.entry) {
    const field = (offset: number, size: 2 | 4): number => numberAt(bytes, at + offset, size);
    const nameEnd = at + 46 + field(28, 2);
    const extras = bytes.subarray(nameEnd, nameEnd + field(30, 2));
    let taken = 0;
    const [size, packedSize, header] = [field(24, 4), field(20, 4), field(42, 4)].map((value) =>
      value === ELSEWHERE ? numberAt(extraIn(extras, EXTRA.zip64), 8 * taken++, 8) : value,
    );
    const start = header + 30 + numberAt(bytes, header + 26, 2) + numberAt(bytes, header + 28, 2);
    entries.push({
      name: nameOf(bytes.subarray(at + 46, nameEnd), extras),
      time: timeOf(field(14, 2), field(12, 2)),
      size,
      method: field(10, 2),
      isEncrypted: field(8, 2) % 2 === 1,
      checksum: field(16, 4),
      packed: bytes.subarray(start, start + packedSize),
    });
    at = nameEnd + extras.length + field(32, 2);
  }
  // A broken directory would otherwise pass for a shorter one.
  const declared = numberAt(bytes, end + 10, 2);
  if (declared !== 0xffff && entries.length < declared) throw damaged();
  return entries;
}

/** Word, Excel and their kin keep a document as a zip. */
export function isDocument(entries: ZipEntry[]): boolean {
  return entries.some(({ name }) =>
    /^(\[Content_Types\]\.xml|_rels\/\.rels|mimetype|xl\/workbook\.\w+|Index\/Document\.iwa)$/i.test(
      name,
    ),
  );
}

const spoilt = (): LabError => new LabError('It is damaged inside its zip file.');

function inflate(
  { isEncrypted, method }: ZipEntry,
  packed: Buffer,
  maxOutputLength?: number,
): Buffer {
  if (isEncrypted) throw new LabError('It is locked with a password. Unpack the zip file first.');
  if (method === METHOD.stored) return packed;
  if (method !== METHOD.deflated)
    throw new LabError('It is packed in an unusual way. Unpack the zip file first.');
  try {
    return inflateRawSync(packed, { maxOutputLength, finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    throw spoilt();
  }
}

/** Node 18 has no CRC-32 of its own, but a gzip stream ends with one. */
function checksumOf(bytes: Buffer): number {
  const stream = gzipSync(bytes, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

/** Never gives more than the declared size. */
export function unpack(entry: ZipEntry): Buffer {
  const bytes = inflate(entry, entry.packed, entry.size + 1);
  if (bytes.length !== entry.size || checksumOf(bytes) !== entry.checksum) throw spoilt();
  return bytes;
}

/** Enough of a large entry to tell what it is. */
export function openingOf(entry: ZipEntry): Buffer {
  return inflate(entry, entry.packed.subarray(0, OPENING_BYTES));
}
