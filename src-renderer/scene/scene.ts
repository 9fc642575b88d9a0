import { createContext } from 'svelte';
import type { Frame } from '../../shared/frames/frame.ts';
import type { Cursor } from './cursor.ts';

/** A run that can be stepped through. */
export interface Scene {
  /** Absent for the open session. */
  readonly id?: string;
  /** Changes whenever the run does. */
  readonly version: string;
  readonly frame: Frame;
  /** Whether a question about this step is open, so that no control may try its answer. */
  readonly isLocked?: boolean;
  readonly cursor: Cursor;
}

export const [useScene, provideScene] = createContext<Scene>();

/** Moves within the run. `choose` is given the tick that earlier moves are heading for. */
export function move({ frame, cursor }: Scene, choose: (tick: number) => number): Promise<void> {
  return cursor.moveTo(Math.max(0, Math.min(frame.lastTick, choose(cursor.target ?? frame.tick))));
}

/** Where a scene stands, as a request names it. */
export function placeOf({ id, frame }: Scene): { scene?: string; tick: number } {
  return { scene: id, tick: frame.tick };
}
