import type { Round as PastRound } from '../../../shared/run/run-reader.ts';
import type { Settings } from '../../../shared/run/settings.ts';
import type { Round } from '../narration/selectors.ts';

/** A selector's round, with what a figure needs to know of those before it. */
export interface Played {
  round: Round;
  settings: Pick<Settings, 'p' | 'seed'>;
  /** The latest earlier round in which a vertex was drawn. */
  lastRound(vertex: number): Pick<PastRound, 'entries' | 'won'> | undefined;
}
