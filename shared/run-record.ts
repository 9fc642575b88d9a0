import type { Coupling } from './coupling.ts';
import type { Instance } from './instance.ts';
import type { Position } from './position.ts';
import type { RunHeader } from './run-reader.ts';
import type { SessionInfo } from './snapshot.ts';
import type { Step } from './step.ts';

/** A whole run as plain data. */
export interface RunRecord {
  header: RunHeader;
  instance: Instance;
  steps: Step[];
  optimalPartners: number[];
}

/** What an exported page carries. */
export interface Replay extends Pick<SessionInfo, 'title' | 'notes'> {
  position: Position;
  run: RunRecord;
  /** Too slow to compute in the page. Empty unless the algorithm is multiway. */
  couplings: Coupling[];
}
