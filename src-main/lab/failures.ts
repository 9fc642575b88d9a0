import type { Reply } from '../../shared/requests/bridge.ts';
import { Cancelled, LabError, messageOf } from '../../shared/basics/errors.ts';
import { Ambiguous } from '../../shared/sessions/import.ts';

const CAUSES: [codes: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'the disk is full'],
  [/^(EROFS|SQLITE_READONLY)/, 'the folder is read-only'],
  [/^(EACCES|EPERM|SQLITE_PERM)/, 'permission is denied'],
  [/^EREAD_ONLY/, 'it is read-only'],
  [/^EHELD/, 'another program has it open, such as Excel or a virus scanner'],
  [/^(ENOENT|ENOTDIR)/, 'there is no such file or folder'],
  [/^EISDIR/, 'it is a folder'],
  [/^ENOT_A_FILE/, 'it is a device or a pipe'],
  [/^ELOOP/, 'its links go round in a circle'],
  [/^ENAMETOOLONG/, 'its name is too long'],
  [/^(EBUSY|SQLITE_BUSY)/, 'another program is using it'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'it is damaged'],
  [/^SQLITE_CANTOPEN/, 'its folder is missing or read-only'],
  [/^(EIO|SQLITE_IOERR)/, 'the disk is full or failing'],
];

/** Puts a failure of the disk into a user's words, as in "Could not save x: the disk is full." */
export function explained(error: unknown, action: string): unknown {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  const cause = CAUSES.find(([codes]) => codes.test(code))?.[1];
  return cause ? new LabError(`Could not ${action}: ${cause}.`) : error;
}

export async function attempt<Result>(
  action: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw explained(error, action);
  }
}

export async function asReply<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await attempt('update the session', work) };
  } catch (error) {
    if (error instanceof Cancelled) return { ok: false, message: null };
    if (error instanceof Ambiguous)
      return { ok: false, message: error.message, choices: error.choices };
    if (error instanceof LabError) return { ok: false, message: error.message };
    console.error(error);
    return { ok: false, message: `The lab ran into a fault of its own: ${messageOf(error)}` };
  }
}
