// A full disk usually has room for an empty file. Its name tells the next launch which text to record.
import { createHash } from 'node:crypto';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { HandedOut, LessonStore } from '../../../db/lesson-store.ts';

const REMINDER = /^handed-out-([\da-f]+)-([\da-f]+)$/;

const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

export function leaveReminders(home: string, handOuts: Omit<HandedOut, 'handedAt'>[]): void {
  try {
    for (const { version, source } of handOuts)
      writeFileSync(join(home, `handed-out-${version}-${hashOf(source)}`), '');
  } catch {
    // The user is told to save the lesson's file in any case.
  }
}

/** Call it at launch, before any lesson can change. */
export function followReminders(home: string, store: LessonStore): void {
  try {
    for (const name of readdirSync(home)) {
      const [, version, hash] = REMINDER.exec(name) ?? [];
      if (!version) continue;
      const isIt = (text: string): boolean => hashOf(text) === hash;
      const source = store
        .own()
        .map(({ soundSource }) => soundSource)
        .find(isIt);
      if (source && !store.handedOutAll().some((one) => isIt(one.source)))
        store.keepHandedOut({ version, source });
      rmSync(join(home, name));
    }
  } catch {
    // The disk is still full, and the reminders stay.
  }
}
