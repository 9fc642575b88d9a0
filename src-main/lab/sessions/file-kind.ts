import { readFileSync, statSync } from 'node:fs';
import { LabError } from '../../../shared/basics/errors.ts';
import type { FileKind } from '../../../shared/sessions/files.ts';
import { isZipName, MARKING_LIMITS } from '../../../shared/basics/limits.ts';
import { mentionsAnswers } from '../../../shared/lessons/marks.ts';
import { isDocument, startsAsZip, zipEntries } from '../../formats/zip.ts';
import type { Source } from '../paths.ts';
import { isSession } from './files.ts';

/** A workbook is a zip too. A broken one is known only by its name. */
function holdsAnswers({ path, name }: Source): boolean {
  const stats = statSync(path);
  if (!stats.isFile() || /\.(xls\w?|ods)$/i.test(name)) return false;
  if (stats.size > (isZipName(name) ? MARKING_LIMITS.zipBytes : MARKING_LIMITS.answerFileBytes))
    return isZipName(name);
  const bytes = readFileSync(path);
  if (!startsAsZip(bytes)) return mentionsAnswers(bytes.toString('latin1'));
  try {
    return !isDocument(zipEntries(bytes));
  } catch (error) {
    if (error instanceof LabError) return isZipName(name);
    throw error;
  }
}

export function fileKindOf(source: Source): FileKind {
  if (isSession(source)) return 'session';
  if (/\.(md|markdown)$/i.test(source.name)) return 'lesson';
  return holdsAnswers(source) ? 'answers' : 'instance';
}
