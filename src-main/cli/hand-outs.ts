import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Connection } from '../../db/connection.ts';
import { DecisionStore } from '../../db/decision-store.ts';
import { type HandedOut, LessonStore } from '../../db/lesson-store.ts';
import { Library } from '../../db/library.ts';
import { LabError, messageOf } from '../../shared/basics/errors.ts';
import type { Decision } from '../../shared/lessons/marks.ts';
import { explained } from '../lab/failures.ts';
import { defaultHome } from '../lab/sessions/session-folder.ts';
import { notice } from './output.ts';

/** In milliseconds. A running lab holds its library for far less than this. */
const LOCK_WAIT = { timeout: 250 };

const libraryPath = (): string => join(defaultHome(), 'library.sqlite');

/** It writes nothing, and never fails. */
function readLibrary<Row>(read: (connection: Connection) => Row[]): Row[] {
  try {
    const connection = new Connection(libraryPath(), { ...LOCK_WAIT, readonly: true });
    try {
      return read(connection);
    } finally {
      connection.database.close();
    }
  } catch {
    // Every command works without a library, from the lesson's file alone.
    return [];
  }
}

/** What this machine has handed out, the newest first. */
export const readHandOuts = (): HandedOut[] =>
  readLibrary((connection) => new LessonStore(() => connection).handedOutAll());

/** What the lecturer has decided in marking a lesson in the window. */
export const readDecisions = (title: string): Decision[] =>
  readLibrary((connection) => new DecisionStore(() => connection).about(title));

/** The page is written by now, so a failure here is only a notice. */
export function recordHandOuts(handOuts: Omit<HandedOut, 'handedAt'>[]): void {
  const action = 'record this hand-out in the lab’s library';
  try {
    const path = libraryPath();
    mkdirSync(dirname(path), { recursive: true });
    const library = new Library(path, LOCK_WAIT);
    try {
      for (const { version, source } of handOuts) library.lessons.keepHandedOut(version, source);
    } finally {
      library.close();
    }
  } catch (error) {
    const failure = explained(error, action);
    const cause =
      failure instanceof LabError ? failure.message : `Could not ${action}: ${messageOf(error)}.`;
    notice(`${cause} Keep the lesson’s file as it is, to mark the answers by.`);
  }
}
