import { statSync } from 'node:fs';
import type { Link } from '../../../db/library.ts';
import type { Workspace } from './workspace.ts';

function stampOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    return `${size} ${mtimeMs}`;
  } catch {
    // Every step asks, and a file that is out of reach must not stop it.
    return '';
  }
}

/** Whether the file is still as the lab last saw it. */
export const isIntact = ({ path, stamp }: Link): boolean => stampOf(path) === stamp;

/** Makes this the file that Save writes the open session to. */
export function linkTo({ shelf, current }: Workspace, path: string): void {
  const { revision } = current.info();
  shelf.library.link({ session: current.id, path, stamp: stampOf(path), revision });
}
