import { comparable } from './answer-file.ts';
import type { Lesson } from './lesson.ts';

/** FNV-1a, with a last mixing so that ids that differ in one digit land far apart. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/**
 * The set that a student's id picks, if there are any. Each set bids for the id, so that leaving one
 * out of a later hand-out moves only its own students.
 */
export function setFor<One extends Pick<Lesson, 'set'>>(sets: One[], id: string): One | undefined {
  const bid = ({ set }: One): number => hashOf(`${set} ${comparable(id)}`);
  return sets.toSorted((left, right) => bid(right) - bid(left)).at(0);
}
