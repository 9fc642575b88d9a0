import { openUpload } from './files.ts';

export async function openDropped({ files }: DataTransfer): Promise<void> {
  if (files.length > 0) await openUpload(files[0]);
}
