import type { Arrival, Instance } from '../run/instance.ts';
import type { Position } from '../run/position.ts';
import type { Settings } from '../run/settings.ts';

export interface Note extends Position {
  text: string;
}

/** The part of a session that the user writes. The run follows from it. */
export interface LabDocument {
  instance: Instance;
  settings: Settings;
  notes: Note[];
}

/** Replace `remove` items from `at` on by `insert`. */
export interface Splice<Item> {
  at: number;
  remove: number;
  insert: Item[];
}

/** Turns one document into another. The history keeps one for each direction of an edit. */
export interface Patch {
  settings?: Settings;
  offline?: Splice<string>;
  online?: Splice<Arrival>;
  notes?: Note[];
}
