import { isZipName, MARKING_LIMITS } from '../../shared/basics/limits.ts';
import { mentionsAnswers } from '../../shared/lessons/marks.ts';
import { openUpload } from '../state/files.ts';
import { marking, type NamedFile } from '../state/marking.svelte.ts';

/** A folder is read a hundred entries at a time. */
async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve) =>
      reader.readEntries(resolve, () => resolve([])),
    );
    if (more.length === 0) return entries.filter(({ name }) => !name.startsWith('.'));
    entries.push(...more);
  }
}

async function filesIn(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.isDirectory)
    return (
      await Promise.all((await entriesOf(entry as FileSystemDirectoryEntry)).map(filesIn))
    ).flat();
  const file = await new Promise<File | null>((resolve) =>
    (entry as FileSystemFileEntry).file(resolve, () => resolve(null)),
  );
  return [{ name: entry.fullPath.slice(1), file }];
}

async function mayHoldAnswers(file: File): Promise<boolean> {
  if (isZipName(file.name)) return true;
  if (file.size > MARKING_LIMITS.answerFileBytes) return false;
  return mentionsAnswers(await file.text().catch(() => ''));
}

/** A folder is marked, and so are several files with answers among them. Of anything else, the first file is opened. */
export async function openDropped({ files, items }: DataTransfer): Promise<void> {
  // The browser empties both lists as soon as the event is over.
  const dropped = [...files];
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.some(({ isDirectory }) => isDirectory))
    return marking.mark((await Promise.all(entries.map(filesIn))).flat());
  if (dropped.length > 1 && (await Promise.all(dropped.map(mayHoldAnswers))).includes(true))
    return marking.mark(dropped.map((file) => ({ name: file.name, file })));
  if (dropped.length > 0) await openUpload(dropped[0]);
}
