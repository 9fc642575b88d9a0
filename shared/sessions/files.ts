import type { Choice, ImportReport } from './import.ts';
import type { Counts, Instance } from '../run/instance.ts';

/** Stands for a file that the user handed to the host. The renderer never sees a path. */
export interface Ticket {
  id: string;
  name: string;
}

export interface RecentFile extends Ticket {
  folder: string;
}

/** A rectangle of an instance's grid. Edges are numbered within it. */
export interface InstancePage extends Instance {
  firstVertex: number;
  firstArrival: number;
  counts: Counts;
}

export interface ImportPreview {
  report: ImportReport;
  corner: InstancePage;
  /** Set if the user must choose a reading. The report and the corner are then of the first. */
  choices?: Choice[];
  /** What is wrong with the likeliest reading, if that is why the user must choose. */
  reason?: string;
}

/** The file that a session was last saved to, or opened from. */
export interface SavedFile {
  name: string;
  upToDate: boolean;
}

export interface PastSession {
  id: string;
  title: string;
  counts: Counts;
  openedAt: number;
  isCurrent: boolean;
  file: SavedFile | null;
}

export const EXPORTS = [
  'instance.json',
  'instance.csv',
  'run.json',
  'run.csv',
  'run.html',
  'experiment.csv',
  'trials.csv',
  'families.csv',
  'matching.csv',
] as const;
export type ExportKind = (typeof EXPORTS)[number];

export type FileKind = 'session' | 'instance' | 'lesson' | 'answers';
