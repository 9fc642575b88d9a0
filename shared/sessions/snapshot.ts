import type { Note } from './document.ts';
import type { SavedFile, Ticket } from './files.ts';
import type { Frame } from '../frames/frame.ts';

export interface SessionInfo {
  id: string;
  title: string;
  /** Grows with every edit, undo and redo. */
  revision: number;
  file: SavedFile | null;
  /** What Undo and Redo would do. */
  undo: string | null;
  redo: string | null;
  notes: (Note & { tick: number })[];
}

export interface Notice {
  kind: 'info' | 'error';
  text: string;
}

/** The lab as it stands after a command. */
export interface Snapshot {
  session: SessionInfo;
  frame: Frame;
  /** Each is delivered once. */
  notices: Notice[];
  /** A file given at start-up that can be read in two ways. Delivered once. */
  undecided?: Ticket;
}
