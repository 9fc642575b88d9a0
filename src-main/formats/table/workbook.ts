import { unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { LabError } from '../../../shared/errors.ts';
import type { ImportOptions } from '../../../shared/import.ts';
import { quoted } from '../../../shared/words.ts';
import type { Table } from './rows.ts';

/** A small zip file can unpack to any size. */
const MAX_UNPACKED_BYTES = 250_000_000;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 4) === '504b0304';
}

function unpackedSize(bytes: Buffer): number {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      size += originalSize;
      return false;
    },
  });
  return size;
}

/** The reader gives a cell such as #DIV/0! as empty, which would drop its edge without a word. */
function withErrorsAsText(bytes: Buffer): Uint8Array {
  const files = unzipSync(bytes);
  const faulty = Object.keys(files).filter(
    (name) => /worksheets\/.*xml$/.test(name) && Buffer.from(files[name]).includes(' t="e"'),
  );
  for (const name of faulty)
    files[name] = Buffer.from(Buffer.from(files[name]).toString().replaceAll(' t="e"', ' t="str"'));
  return faulty.length > 0 ? zipSync(files, { level: 0 }) : bytes;
}

async function readSheets(bytes: Buffer): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    if (unpackedSize(bytes) <= MAX_UNPACKED_BYTES)
      return await readXlsxFile(new Uint8Array(withErrorsAsText(bytes)).buffer);
  } catch {
    throw new LabError('It is a zip file, but not an xlsx workbook that can be read.');
  }
  throw new LabError(`It unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB, which is the limit.`);
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return (cell.toJSON() ?? '').replace('T00:00:00.000Z', '');
  if (typeof cell === 'string') return cell.trim();
  return typeof cell === 'number' || typeof cell === 'boolean' ? String(cell) : '';
}

/** The first sheet that has a table on it. */
export async function readWorkbook(bytes: Buffer, options: ImportOptions): Promise<Table[]> {
  void options;
  const notices: string[] = [];
  const sheets = (await readSheets(bytes)).filter(({ data }) =>
    data.some((cells) => cells.length > 1),
  );
  if (sheets.length > 1)
    notices.push(`Read only the sheet ${quoted(sheets[0].sheet)}, the first of ${sheets.length}.`);
  const rows = (sheets.at(0)?.data ?? []).map((cells, index) => ({
    line: index + 1,
    cells: cells.map(cellText),
  }));
  return [{ rows, notices, mayHaveCommas: true }];
}
