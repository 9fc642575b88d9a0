import type { CommandId } from './commands.ts';
import type { Ticket } from '../sessions/files.ts';
import type { Choice } from '../sessions/import.ts';
import type { Readers } from '../lessons/readers.ts';
import type { Studies } from '../studies/studies.ts';

/** Errors cross a transport as data. A null message means that the user cancelled. */
export type Reply<Value> =
  { ok: true; value: Value } | { ok: false; message: string | null; choices?: Choice[] };

export interface Progress {
  label: string;
  /** From 0 to 1, or null while it cannot be told. */
  fraction: number | null;
  /** A study's results so far. */
  partial?: Partial<Studies>;
}

export type LabEvent =
  | { type: 'progress' | 'study' | 'overview'; progress: Progress | null }
  | { type: 'changed'; session: string; revision: number }
  | { type: 'command'; command: CommandId }
  | { type: 'open'; ticket: Ticket }
  | { type: 'download'; ticket: Ticket };

/**
 * What a host gives the renderer. Each answer is a `Reply` as JSON, because text crosses Electron's
 * context bridge several times faster than objects do.
 */
export interface Wire {
  /** The last two are exported pages. */
  host: 'desktop' | 'browser' | 'replay' | 'lessons';
  request: (name: string, payload: unknown) => Promise<string>;
  upload: (name: string, bytes: ArrayBuffer) => Promise<string>;
  listen: (listener: (event: LabEvent) => void) => void;
  /** Only a page of lessons has them. */
  readers?: Readers;
}

export const CHANNELS = {
  request: 'lab:request',
  upload: 'lab:upload',
  event: 'lab:event',
} as const;
