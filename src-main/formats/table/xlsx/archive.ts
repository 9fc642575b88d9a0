import { type UnzipFileInfo, type Unzipped, unzipSync } from 'fflate';
import { LabError } from '../../../../shared/basics/errors.ts';

/** A small zip file can unpack to any size. */
const MAX_UNPACKED_BYTES = 250_000_000;

export function damaged(cause: string): LabError {
  return new LabError(`It is a zip file, but not an xlsx workbook that can be read: ${cause}.`);
}

const keyOf = (name: string): string => name.replaceAll('\\', '/').toLowerCase();

/** A zip file's parts, unpacked on demand. fflate stops at a part's declared size, so that size is held to the limit. */
export class Archive {
  readonly #bytes: Buffer;
  readonly #entries = new Map<string, UnzipFileInfo & { place: number }>();
  #room = MAX_UNPACKED_BYTES;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#unzip((entry, place) => {
      this.#entries.set(keyOf(entry.name), { ...entry, place });
      return false;
    });
  }

  has(name: string): boolean {
    return this.#entries.has(keyOf(name));
  }

  unpack(name: string): Buffer {
    return this.unpackAll([name])[0];
  }

  /** In one pass through the directory. */
  unpackAll(names: string[]): Buffer[] {
    const entries = names.map((name) => {
      const entry = this.#entries.get(keyOf(name));
      if (!entry) throw damaged('a part is missing');
      this.#room -= Math.max(entry.originalSize, entry.size);
      return entry;
    });
    if (this.#room < 0)
      throw new LabError(
        `It unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB, which is the limit.`,
      );
    const places = new Set(entries.map(({ place }) => place));
    const parts = this.#unzip((_, place) => places.has(place));
    return entries.map(({ name }) => {
      const { buffer, byteOffset, length } = parts[name];
      return Buffer.from(buffer, byteOffset, length);
    });
  }

  #unzip(isWanted: (entry: UnzipFileInfo, place: number) => boolean): Unzipped {
    let place = 0;
    try {
      return unzipSync(this.#bytes, { filter: (entry) => isWanted(entry, place++) });
    } catch {
      throw damaged('it is damaged, cut short, locked or packed in an unusual way');
    }
  }
}
