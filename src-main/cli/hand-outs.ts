import { mkdirSync } from 'node:fs';
import type { HandedOut } from '../../db/lesson-store.ts';
import { Library } from '../../db/library.ts';
import { peekAtLibrary } from '../../db/library-rescue.ts';
import { LabError, messageOf } from '../../shared/basics/errors.ts';
import type { Decision } from '../../shared/lessons/marks.ts';
import { explained } from '../lab/failures.ts';
import { LibraryKeeper, libraryIn } from '../lab/sessions/library-keeper.ts';
import { defaultHome } from '../lab/sessions/session-folder.ts';
import { notice } from './output.ts';

/** In milliseconds. A running lab holds its library for far less than this. */
const LOCK_WAIT = { timeout: 250 };

/** It writes nothing, and never fails. A damaged library gives what the lab would recover from it. */
function readLibrary<Row>(read: (library: Library) => Row[]): Row[] {
  try {
    const connection = peekAtLibrary(libraryIn(defaultHome()), LOCK_WAIT);
    try {
      return read(new Library(() => connection));
    } finally {
      connection.database.close();
    }
  } catch {
    // Every command works without a library, from the lesson's file alone.
    return [];
  }
}

/** What this machine has handed out, the newest first. */
export const readHandOuts = (): HandedOut[] => readLibrary(({ lessons }) => lessons.handedOutAll());

/** What the lecturer has decided in marking a lesson in the window. */
export const readDecisions = (title: string): Decision[] =>
  readLibrary(({ decisions }) => decisions.about(title));

/** The page is written by now, so a failure here is only a notice. */
export function recordHandOuts(handOuts: Omit<HandedOut, 'handedAt'>[]): void {
  const action = 'record this hand-out in the lab’s library';
  try {
    const home = defaultHome();
    mkdirSync(home, { recursive: true });
    const keeper = new LibraryKeeper(libraryIn(home), (_, text) => notice(text), LOCK_WAIT);
    try {
      keeper.library.lessons.keepHandedOut(...handOuts);
    } finally {
      keeper.close();
    }
  } catch (error) {
    const failure = explained(error, action);
    const cause =
      failure instanceof LabError ? failure.message : `Could not ${action}: ${messageOf(error)}.`;
    notice(`${cause} Keep the lesson’s file as it is, to mark the answers by.`);
  }
}
