import { existsSync, realpathSync, statSync } from 'node:fs';

/** A file to read, and what the user calls it. */
export interface Source {
  path: string;
  name: string;
}

/** An id for a file that is the same by any path to it. Null if the file does not exist. */
export function identityOf(path: string): string | null {
  if (!existsSync(path)) return null;
  const { dev, ino } = statSync(path, { bigint: true });
  // Some of Windows' network drives number every file 0.
  return ino === 0n ? realpathSync(path).toLowerCase() : `${dev} ${ino}`;
}

/** Comparing paths would miss links, short names and disks that ignore case. */
export function isSameFile(one: string, other: string): boolean {
  const identity = identityOf(one);
  return identity !== null && identity === identityOf(other);
}

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)/i;
/** Most disks allow 255 bytes, and a character can take four. */
const MOST_CHARACTERS = 60;

/** Makes a name that every system accepts, and that none hides. */
export function portableName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]|^\./gu, '-');
  const characters = [...(WINDOWS_DEVICE.test(plain) ? `-${plain}` : plain)];
  // Cut out the middle, so that the extension stays.
  if (Buffer.byteLength(plain) > 4 * MOST_CHARACTERS)
    characters.splice(MOST_CHARACTERS / 2, characters.length - MOST_CHARACTERS, '…');
  return characters.join('');
}
