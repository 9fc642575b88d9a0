import type { Parameters } from '../run/algorithms.ts';
import type { Coupling } from '../run/coupling.ts';
import type { Instance } from '../run/instance.ts';
import type { Retired } from './carry-over.ts';
import type { Lesson } from './lesson.ts';
import type { RunHeader } from '../run/run-reader.ts';
import type { SessionInfo } from '../sessions/snapshot.ts';
import type { Step } from '../run/step.ts';
import type { Theory } from '../plots/theory.ts';

/** A whole run as plain data. */
export interface RunRecord {
  header: RunHeader;
  instance: Instance;
  steps: Step[];
  optimalPartners: number[];
}

/** What the exported page of a session carries. */
export interface Replay extends Pick<SessionInfo, 'title' | 'notes'> {
  /** The text of lessons/why.md. */
  why: string;
  run: RunRecord;
  /** Too slow to compute in the page. Empty unless the algorithm is multiway. */
  couplings: Coupling[];
}

/** What an exported page of lessons carries. */
export interface LessonPack {
  title: string;
  lessons: Lesson[];
  /** An earlier page of the course may have left progress in these, in the reader's browser. */
  retired: Retired[];
  /** The sets of the lessons that vary. Each has its lesson's id. */
  sets: Lesson[];
  runs: RunRecord[];
  /** Each scene's name, and its place in `runs`. Many pages show the same run. */
  scenes: [string, number][];
  /** These two are too slow to compute in the page. */
  couplings: (Parameters & { couplings: Coupling[] })[];
  theories: (Parameters & { seed: number; theory: Theory })[];
}
