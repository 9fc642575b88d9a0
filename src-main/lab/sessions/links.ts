import { existsSync, statSync } from 'node:fs';
import type { Link } from '../../../db/library.ts';
import { quoted } from '../../../shared/run/words.ts';
import type { Notify } from './open-session.ts';
import type { SessionFolder } from './session-folder.ts';
import type { Workspace } from './workspace.ts';

function stampOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    return `${size} ${mtimeMs}`;
  } catch {
    // This runs at every step, and an unreachable file must not stop the stepping.
    return '';
  }
}

/** Whether the file is still as the lab last saw it. */
export const isIntact = ({ path, stamp }: Link): boolean => stampOf(path) === stamp;

/** Makes this the file that Save writes the open session to. */
export function linkTo({ folder, current }: Workspace, path: string): void {
  const { revision } = current.info();
  folder.library.link({ session: current.id, path, stamp: stampOf(path), revision });
}

/** Removes the working sessions that are linked to a file, except those changed since it was saved. */
export function removeSavedCopies(folder: SessionFolder, path: string, notify: Notify): void {
  for (const link of folder.library.linksTo(path)) {
    if (!isIntact(link) || !existsSync(folder.pathOf(link.session))) continue;
    const { title, revision } = folder.describe(link.session);
    if (revision === link.revision && link.session !== folder.studied) folder.remove(link.session);
    else
      notify(
        'info',
        `Changes made since this file was saved are kept in Past sessions, as ${quoted(title)}.`,
      );
  }
}
