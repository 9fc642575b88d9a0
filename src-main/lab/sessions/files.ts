import { copyFileSync, chmodSync, readFileSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { hasLog } from '../../../db/log.ts';
import { SessionFile } from '../../../db/session-file.ts';
import { checkHeader, isSqlite } from '../../../db/verify.ts';
import type { LabDocument } from '../../../shared/sessions/document.ts';
import { LabError } from '../../../shared/basics/errors.ts';
import { Ambiguous, type FileCells, type ImportOptions } from '../../../shared/sessions/import.ts';
import type { ImportPreview } from '../../../shared/sessions/files.ts';
import { theoryFor } from '../../engine/algorithms.ts';
import { checkFileSize, type Imported, readCells, readInstance } from '../../formats/read.ts';
import { isZip, sheetNames } from '../../formats/table/workbook.ts';
import { explained } from '../failures.ts';
import type { Source } from '../paths.ts';
import { writeWhole } from '../whole-file.ts';

export function titleOf({ name }: Source): string {
  return parse(name.replace(/(?<=.)\.gz$/i, '')).name;
}

/** A broken session should be refused as one, so here the name counts as well as the content. */
export function isSession({ path, name }: Source): boolean {
  return statSync(path).isFile() && (isSqlite(path) || /\.ocslab$/i.test(name));
}

/** Hands a file's bytes to `read`, and puts the file's name before any refusal. */
async function withBytes<Result>(
  { path, name }: Source,
  read: (bytes: Buffer) => Result | Promise<Result>,
): Promise<Result> {
  try {
    const stats = statSync(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw new LabError('It is a device, not a file.');
    checkFileSize(stats.size);
    return await read(readFileSync(path));
  } catch (error) {
    if (error instanceof Ambiguous)
      throw new Ambiguous(`${name}: ${error.message}`, error.choices, error.reason);
    throw error instanceof LabError
      ? new LabError(`${name}: ${error.message}`)
      : explained(error, `read ${name}`);
  }
}

export function readInstanceFile(source: Source, options: ImportOptions): Promise<Imported> {
  return withBytes(source, (bytes) => readInstance(bytes, options));
}

/** For previews only. If the file fits several readings, it gives the first reading along with the choices. */
export async function readTentatively(
  source: Source,
  options: ImportOptions,
): Promise<Imported & Pick<ImportPreview, 'choices' | 'reason'>> {
  try {
    const imported = await readInstanceFile(source, options);
    const { others, settled = {}, summary = '', counts, excerpt = [] } = imported.report;
    return others
      ? { ...imported, choices: [{ options: settled, summary, counts, excerpt }, ...others] }
      : imported;
  } catch (error) {
    if (!(error instanceof Ambiguous)) throw error;
    const { choices, reason } = error;
    return {
      ...(await readInstanceFile(source, { ...options, ...choices[0].options })),
      choices,
      reason,
    };
  }
}

export function readFileCells({
  source,
  options,
}: {
  source: Source;
  options: ImportOptions;
}): Promise<FileCells | null> {
  return withBytes(source, (bytes) => readCells(bytes, options));
}

/** Empty unless the file is a workbook. */
export function readSheetNames(source: Source): Promise<string[]> {
  return withBytes(source, (bytes) => (isZip(bytes) ? sheetNames(bytes) : []));
}

/** Writes a new session. `finish` can add to it before it takes its name. */
export function createSession<Result>(
  path: string,
  title: string,
  document: LabDocument,
  finish: (file: SessionFile) => Result,
): Result {
  const theory = theoryFor(document.instance, document.settings);
  return writeWhole(path, (scratch) =>
    SessionFile.draft(scratch).use((file) => {
      file.atomically(() => file.document.create(title, document, theory));
      return finish(file);
    }),
  );
}

/** Makes a checked copy in today's format, and leaves the original untouched. */
export function adoptSession(source: Source, path: string): void {
  checkHeader(source.path, source.name);
  writeWhole(path, (scratch) => {
    if (hasLog(source.path)) SessionFile.peek(source.path).use((file) => file.copyTo(scratch));
    else copyFileSync(source.path, scratch);
    chmodSync(scratch, 0o644);
    SessionFile.untrusted(scratch, source.name).close();
  });
}
