import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LabError } from '../../../shared/basics/errors.ts';
import { isZipName, MARKING_LIMITS } from '../../../shared/basics/limits.ts';
import { grouped } from '../../../shared/run/words.ts';
import {
  isDocument,
  openingOf,
  startsAsZip,
  unpack,
  zipEntries,
  type ZipEntry,
} from '../../formats/zip.ts';
import { explained } from '../failures.ts';
import { type Content, contentsOf } from './answer-files.ts';

/** `file` is a path, through any zips, and no two are alike. */
export type Found = Content & { file: string; time: number | null };

const { answerFileBytes, zipBytes, unpackedBytes, files: mostFiles, zipDepth } = MARKING_LIMITS;

const isSystems = (part: string): boolean =>
  /^(\.(?!\.?$)|(__MACOSX|Thumbs\.db|desktop\.ini)$)/i.test(part);

/** A large zip inside another is left alone, so that one student's cannot use up the class's room. */
const isReadWhole = ({ name, size }: ZipEntry): boolean =>
  size <= (isZipName(name) ? unpackedBytes / 5 : answerFileBytes);

function startOf(path: string): Buffer {
  const bytes = Buffer.alloc(4000);
  const file = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}

/** Everything that was handed in, with folders and zips opened. What cannot be read is listed with its reason. */
export class Pile {
  readonly found: Found[] = [];
  /** The files on the disk that have answers in them, zips included. */
  readonly pathsWithAnswers: string[] = [];
  readonly #copies = new Map<string, number>();
  #room: number = unpackedBytes;
  #entriesLeft: number = mostFiles;

  /** A file or a folder on the disk. An upload says what its original's size and time were. */
  addPath(path: string, name: string, original?: { size?: number; time?: number }): void {
    this.#trying(name, () => {
      const stats = statSync(path);
      if (stats.isDirectory()) {
        for (const entry of readdirSync(path, { withFileTypes: true })) {
          if (isSystems(entry.name)) continue;
          const [inner, innerName] = [join(path, entry.name), join(name, entry.name)];
          if (entry.isSymbolicLink() && statSync(inner, { throwIfNoEntry: false })?.isDirectory())
            this.refuse(innerName, 'It is a link to a folder, which is not followed.');
          else this.addPath(inner, innerName);
        }
        return;
      }
      if (!stats.isFile()) throw new LabError('It is a device or a pipe.');
      const size = original?.size ?? stats.size;
      const start = startOf(path);
      const isWhole = size <= (startsAsZip(start) ? zipBytes : answerFileBytes);
      const time = original ? (original.time ?? null) : stats.mtimeMs;
      const before = this.found.length;
      this.#addBytes(name, isWhole ? readFileSync(path) : start, size, time);
      if (this.found.slice(before).some((one) => 'answers' in one))
        this.pathsWithAnswers.push(path);
    });
  }

  addText(name: string, text: string): void {
    const bytes = Buffer.from(text);
    this.#trying(name, () => this.#addBytes(name, bytes, bytes.length, null));
  }

  /** `bytes` is only the start of a file if they are fewer than `size`. */
  #addBytes(name: string, bytes: Buffer, size: number, time: number | null, depth = 0): void {
    if (startsAsZip(bytes) && bytes.length >= size) {
      const entries = zipEntries(bytes);
      if (!isDocument(entries)) return this.#addZip(name, entries, depth + 1);
    } else if (startsAsZip(bytes) && isZipName(name))
      throw new LabError(
        `It is a zip file of ${Math.ceil(size / 1e6)} MB, which is over the limit. Unpack it first.`,
      );
    for (const content of contentsOf(name, bytes, size)) this.#add(name, time, content);
  }

  refuse(name: string, reason: string): void {
    this.#add(name, null, { reason });
  }

  #addZip(name: string, all: ZipEntry[], depth: number): void {
    const entries = all.filter(
      (entry) => !entry.name.endsWith('/') && !entry.name.split('/').some(isSystems),
    );
    const bytes = entries.reduce(
      (sum, entry) => sum + (isReadWhole(entry) ? entry.size : answerFileBytes),
      0,
    );
    const over = (limit: string): LabError =>
      new LabError(`Unpacked, it would pass the limit of ${limit}. Unpack it first.`);
    if (depth > zipDepth) throw over(`${zipDepth} zip files inside one another`);
    if (entries.length > this.#entriesLeft) throw over(`${grouped(mostFiles)} files`);
    if (bytes > this.#room) throw over(`${unpackedBytes / 1e6} MB`);
    if (entries.length === 0) throw new LabError('It is an empty zip file.');
    if (entries.every(({ isEncrypted }) => isEncrypted))
      throw new LabError('It is locked with a password. Unpack it first.');
    this.#room -= bytes;
    this.#entriesLeft -= entries.length;

    for (const entry of entries) {
      const inner = `${name}/${entry.name}`;
      this.#trying(inner, () => {
        const content = isReadWhole(entry) ? unpack(entry) : openingOf(entry);
        this.#addBytes(inner, content, entry.size, entry.time, depth);
      });
    }
  }

  #trying(name: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      const refusal = explained(error, 'read it');
      if (!(refusal instanceof LabError)) throw refusal;
      this.refuse(name, refusal.message);
    }
  }

  #add(name: string, time: number | null, content: Content): void {
    let file = name;
    while (this.#copies.has(file)) {
      const copies = (this.#copies.get(name) ?? 1) + 1;
      this.#copies.set(name, copies);
      file = `${name} #${copies}`;
    }
    this.#copies.set(file, 1);
    this.found.push({ ...content, file, time });
  }
}
