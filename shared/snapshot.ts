import type { Note } from './document.ts';
import type { Frame } from './frame.ts';

export interface SessionInfo {
  id: string;
  title: string;
  /** Grows with every edit, undo and redo. */
  revision: number;
  /** The user's own file, if the session has been saved to one or opened from one. */
  file: { name: string; upToDate: boolean } | null;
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
}
