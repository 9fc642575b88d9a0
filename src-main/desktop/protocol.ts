import { protocol } from 'electron';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { PAGE_FILES } from '../../shared/requests/page-files.ts';

// A page on file: could read any file on the disk.
const SCHEME = 'ocs-lab';

export const PAGE_ADDRESS = `${SCHEME}://app/`;

/** This must be called before Electron is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

export function servePage(rendererFolder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = PAGE_FILES.get(new URL(url).pathname);
    if (!file) return new Response('There is nothing here.', { status: 404 });
    return new Response(await readFile(join(rendererFolder, file.name)), {
      headers: { 'content-type': `${file.type}; charset=utf-8` },
    });
  });
}
